import { MS, type Time } from '$lib/sim/time';

/** The least is short enough that even an oscillating circuit gives the thread back in time. */
const SLICE = { least: 2 * MS, most: 32 * MS };
/** In wall-clock milliseconds, like all below. A slice that is done this quickly is doubled. */
const QUICK_SLICE = 0.5;
/** How long it computes before it takes messages. */
const BURST = 4;
const NAP = 12;
/** While the circuit needs less than this share of the time, it dozes instead of napping. */
const LIGHT_LOAD = 0.05;
const DOZE = 450;
/** Time that it falls behind by more than this is dropped instead of being made up in a rush. */
const LONGEST_DEBT = 500;
const MEASURING_WINDOW = 700;
/** An idle circuit could do thousands, and would use up the 104 days that nanoseconds stay exact for. */
const TOP_SPEED = 100;

/** Lets simulated time pass in step with the wall clock. */
export class Pacer {
  /** The factor over real time that it really reaches. */
  reached = 0;
  private speed = 0;
  private debt: Time = 0;
  private slice: Time = SLICE.least;
  private lastTick = 0;
  private window = { start: 0, simulated: 0 };
  private state: 'stopped' | 'working' | 'napping' | 'dozing' = 'stopped';
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Unlike a timeout, a message comes back without a minimum delay. */
  private readonly channel = new MessageChannel();

  constructor(private readonly advance: (time: Time) => void) {
    this.channel.port1.onmessage = (): void => this.tick();
  }

  /** 0 pauses, and infinity goes as fast as the machine allows, up to a limit. */
  setSpeed(wanted: number): void {
    const speed = Math.min(wanted, TOP_SPEED);
    if (speed === this.speed) return;
    this.catchUp();
    this.speed = speed;
    this.debt = 0;
    this.lastTick = performance.now();
    this.window = { start: this.lastTick, simulated: 0 };
    this.reached = Number.isFinite(wanted) ? speed : this.reached;
    if (this.state !== 'working') this.tick();
  }

  /** Call it before a look at the bench or an action, so that nobody notices the dozing. */
  catchUp(): void {
    if (this.state === 'dozing') this.tick();
  }

  /** Call it when the circuit has changed, and may be much busier than it was. */
  brace(): void {
    this.slice = SLICE.least;
    if (this.state === 'dozing') this.sleep('napping');
  }

  private tick(): void {
    clearTimeout(this.timer);
    this.state = 'stopped';
    if (this.speed === 0) return;
    const start = performance.now();
    const elapsed = Math.max(0.001, start - this.lastTick);
    this.debt = Math.min(this.debt + elapsed * MS * this.speed, LONGEST_DEBT * MS * this.speed);
    this.lastTick = start;

    const end = this.burst(start);
    this.measure(end);
    if (this.debt < 1) return this.sleep(end - start < LIGHT_LOAD * elapsed ? 'dozing' : 'napping');
    this.state = 'working';
    this.channel.port2.postMessage(null);
  }

  /** Returns when it ended. */
  private burst(start: number): number {
    let now = start;
    while (this.debt >= 1 && now - start < BURST) {
      const time = Math.floor(Math.min(this.debt, this.slice));
      this.advance(time);
      this.debt -= time;
      this.window.simulated += time;
      const before = now;
      now = performance.now();
      if (now - before > BURST / 2) this.slice = Math.max(this.slice / 4, SLICE.least);
      else if (now - before < QUICK_SLICE && time === this.slice)
        this.slice = Math.min(2 * this.slice, SLICE.most);
    }
    return now;
  }

  private sleep(depth: 'napping' | 'dozing'): void {
    clearTimeout(this.timer);
    this.state = depth;
    this.timer = setTimeout(() => this.tick(), depth === 'dozing' ? DOZE : NAP);
  }

  private measure(now: number): void {
    const { start, simulated } = this.window;
    if (now - start < MEASURING_WINDOW) return;
    this.reached = simulated / MS / (now - start);
    this.window = { start: now, simulated: 0 };
  }
}
