import { MS, type Time } from '$lib/sim/time';

/** Short enough that even an oscillating circuit gives the thread back in time. */
const SLICE: Time = 2 * MS;
/** In wall-clock milliseconds: how long it computes before it takes messages, and how long it naps. */
const BURST = 8;
const NAP = 12;
/** Time that it falls behind by more than this is dropped instead of being made up in a rush. */
const LONGEST_DEBT = 100;
const MEASURING_WINDOW = 700;

/** Lets simulated time pass in step with the wall clock. */
export class Pacer {
  /** The factor over real time that it really reaches. */
  reached = 0;
  private speed = 0;
  private debt: Time = 0;
  private lastTick = 0;
  private window = { start: 0, simulated: 0 };
  private scheduled = false;
  /** Unlike a timeout, a message comes back without a minimum delay. */
  private readonly channel = new MessageChannel();

  constructor(private readonly advance: (time: Time) => void) {
    this.channel.port1.onmessage = (): void => this.tick();
  }

  /** 0 pauses, and infinity goes as fast as the machine allows. */
  setSpeed(speed: number): void {
    if (speed === this.speed) return;
    this.speed = speed;
    this.debt = 0;
    this.lastTick = performance.now();
    this.window = { start: this.lastTick, simulated: 0 };
    this.reached = Number.isFinite(speed) ? speed : this.reached;
    if (!this.scheduled) this.tick();
  }

  private tick(): void {
    this.scheduled = false;
    if (this.speed === 0) return;
    const start = performance.now();
    const owed = Math.max(0.001, start - this.lastTick) * MS * this.speed;
    this.debt = Math.min(this.debt + owed, LONGEST_DEBT * MS * this.speed);
    this.lastTick = start;
    this.scheduled = true;

    while (this.debt >= 1 && performance.now() - start < BURST) {
      const time = Math.floor(Math.min(this.debt, SLICE));
      this.advance(time);
      this.debt -= time;
      this.window.simulated += time;
    }
    this.measure();
    if (this.debt >= 1) this.channel.port2.postMessage(null);
    else setTimeout(() => this.tick(), NAP);
  }

  private measure(): void {
    const now = performance.now();
    const { start, simulated } = this.window;
    if (now - start < MEASURING_WINDOW) return;
    this.reached = simulated / MS / (now - start);
    this.window = { start: now, simulated: 0 };
  }
}
