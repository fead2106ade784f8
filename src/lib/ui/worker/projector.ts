import type { Action } from '$lib/bench/actions';
import type { Beat, Demonstration } from '$lib/course/demonstration';
import { MS, SECOND, type Time } from '$lib/sim/time';

/** How long the viewer gets to take in an action. The bench stands still meanwhile. */
const ACTION_TIME: Time = 1300 * MS;
/** A wait that goes on for longer than this is fast-forwarded. */
const LONG_WAIT: Time = 4 * SECOND;
const FAST_FORWARD = 10;
/** In wall-clock milliseconds. */
const PREPARING_BURST = 30;

export interface DemonstrationStatus {
  /** The latest action. */
  readonly action: Action | null;
  readonly phase: 'preparing' | 'playing' | 'finished';
}

/** Plays a demonstration at a pace that a person can follow. */
export class Projector {
  status: DemonstrationStatus = { action: null, phase: 'preparing' };
  private readonly preparation: Generator<void>;
  private readonly beats: Generator<Beat>;
  private pause: Time = ACTION_TIME / 2;
  private waiting: Time = 0;
  private waited: Time = 0;

  constructor(readonly demonstration: Demonstration) {
    this.preparation = demonstration.preparation();
    this.beats = demonstration.beats();
    this.prepare();
  }

  advance(time: Time): void {
    if (this.status.phase === 'preparing') return this.prepare();
    if (this.pause > 0) {
      this.pause -= time;
      return;
    }
    let left = this.waited > LONG_WAIT ? time * FAST_FORWARD : time;
    while (left > 0 && this.pause <= 0 && this.status.phase === 'playing') {
      if (this.waiting === 0) this.nextBeat();
      const step = Math.min(left, this.waiting);
      this.demonstration.bench.run(step);
      this.waiting -= step;
      this.waited += step;
      left -= step;
    }
  }

  private prepare(): void {
    for (const end = performance.now() + PREPARING_BURST; performance.now() < end;) {
      if (!this.preparation.next().done) continue;
      this.status = { action: null, phase: 'playing' };
      return;
    }
  }

  private nextBeat(): void {
    const { done, value: beat } = this.beats.next();
    if (done) {
      this.status = { ...this.status, phase: 'finished' };
    } else if ('time' in beat) {
      this.waiting = beat.time;
    } else {
      this.status = { action: beat.action, phase: 'playing' };
      this.pause = ACTION_TIME;
      this.waited = 0;
    }
  }
}
