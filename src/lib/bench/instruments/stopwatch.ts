import type { Circuit } from '$lib/sim/circuit';
import { HIGH, type Net, type Observer } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';
import { nextEdge, type Wave, waveLevel } from '$lib/sim/wave';
import type { StopwatchReading } from './readings';

export interface StopwatchState {
  /** The time on it when it was last started or stopped. */
  counted: Time;
  startedAt: Time | null;
  gated: boolean;
}

/**
 * Counts simulated time. As an observer it listens to the logic probe's tip: when gated, it times
 * each H there afresh.
 */
export class Stopwatch implements Observer {
  state: StopwatchState = { counted: 0, startedAt: null, gated: false };
  private high = false;
  private wave: Wave | null = null;
  private seenUntil: Time = 0;

  constructor(private readonly circuit: Circuit) {}

  read(): StopwatchReading {
    const { now } = this.circuit;
    this.followWave(now);
    const { startedAt, gated } = this.state;
    return { elapsed: this.elapsedAt(now), running: startedAt !== null, gated };
  }

  save(): StopwatchState {
    this.followWave(this.circuit.now);
    return { ...this.state };
  }

  command(command: 'start' | 'stop' | 'reset' | 'gate'): void {
    const { elapsed } = this.read();
    const gated = command === 'gate';
    this.state = {
      counted: command === 'start' || command === 'stop' ? elapsed : 0,
      startedAt: command === 'start' || (gated && this.high) ? this.circuit.now : null,
      gated,
    };
  }

  onChange({ wave, level }: Net, time: Time): void {
    this.hear(wave, wave ? waveLevel(wave, time) === 1 : level === HIGH, time);
  }

  loseSignal(): void {
    this.hear(null, false, this.circuit.now);
  }

  private elapsedAt(time: Time): Time {
    const { counted, startedAt } = this.state;
    return startedAt === null ? counted : counted + time - startedAt;
  }

  private hear(wave: Wave | null, high: boolean, time: Time): void {
    this.followWave(time);
    this.wave = wave;
    this.gate(high, time);
  }

  /** Of a steady clock's edges, only those of the last two periods leave anything on the display. */
  private followWave(now: Time): void {
    const { wave } = this;
    if (wave) {
      const from = Math.max(this.seenUntil, now - 2 * wave.period);
      for (let edge = nextEdge(wave, from); edge <= now; edge = nextEdge(wave, edge)) {
        this.gate(waveLevel(wave, edge) === 1, edge);
      }
    }
    this.seenUntil = now;
  }

  private gate(high: boolean, time: Time): void {
    if (high === this.high) return;
    this.high = high;
    if (!this.state.gated) return;
    this.state.counted = high ? 0 : this.elapsedAt(time);
    this.state.startedAt = high ? time : null;
  }
}
