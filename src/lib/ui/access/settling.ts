/** In milliseconds: how long a reading must stand still, and how long a restless one is waited for. */
export const SETTLING_TIME = 600;
export const PATIENCE = 2500;

/**
 * Picks the readings that are worth saying: those that stay, and differ from the last one said.
 * One that never comes to rest is said once for each subject, such as the pin that it is taken on.
 */
export class Settling {
  private said: string;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private deadline: ReturnType<typeof setTimeout> | undefined;

  /** What is on show at the start is no news. */
  constructor(
    private readonly say: (reading: string, before: string) => void,
    private reading: string,
    private subject = '',
  ) {
    this.said = reading;
  }

  follow(reading: string, subject = ''): void {
    if (subject !== this.subject) {
      this.stop();
      this.deadline = setTimeout(() => this.settle(), PATIENCE);
    } else if (reading === this.reading) return;
    [this.reading, this.subject] = [reading, subject];
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.settle(), SETTLING_TIME);
  }

  stop(): void {
    clearTimeout(this.resting);
    clearTimeout(this.deadline);
  }

  private settle(): void {
    this.stop();
    const { reading, said } = this;
    this.said = reading;
    if (reading && reading !== said) this.say(reading, said);
  }
}
