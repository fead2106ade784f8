/**
 * A setting of the bench that reads as its new value at once, before the worker has answered.
 * So the second of two quick changes builds on the first.
 */
export class Anticipated<T> {
  private sent = $state.raw<{ value: T }>();

  constructor(private readonly actual: () => T) {}

  get value(): T {
    return this.sent ? this.sent.value : this.actual();
  }

  /** Reads as `value` until `change` is done, or a later one takes over. */
  async expect(value: T, change: Promise<unknown>): Promise<void> {
    const sent = (this.sent = { value });
    await change;
    if (this.sent === sent) this.sent = undefined;
  }
}
