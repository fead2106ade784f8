/** A value that goes away by itself. */
export class Fleeting<T> {
  value = $state.raw<T>();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly milliseconds: number) {}

  show(value: T): void {
    this.value = value;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.value = undefined), this.milliseconds);
  }
}
