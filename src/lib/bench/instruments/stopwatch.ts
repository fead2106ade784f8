import type { Circuit } from '$lib/sim/circuit';
import { HIGH, type Net, type Observer } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';
import type { StopwatchReading } from './readings';

export interface StopwatchState {
  /** The time on it when it was last started or stopped. */
  counted: Time;
  startedAt: Time | null;
  gated: boolean;
}

/** Counts simulated time. As an observer it listens to the logic probe's tip. */
export class Stopwatch implements Observer {
  state: StopwatchState = { counted: 0, startedAt: null, gated: false };
  private high = false;

  constructor(private readonly circuit: Circuit) {}

  read(): StopwatchReading {
    const { counted, startedAt, gated } = this.state;
    const running = startedAt !== null;
    return { elapsed: running ? counted + this.circuit.now - startedAt : counted, running, gated };
  }

  command(command: 'start' | 'stop' | 'reset' | 'gate'): void {
    const keepsTime = command === 'start' || command === 'stop';
    this.state = {
      counted: keepsTime ? this.read().elapsed : 0,
      startedAt: command === 'start' ? this.circuit.now : null,
      gated: command === 'gate',
    };
  }

  onChange(net: Net, time: Time): void {
    const high = net.level === HIGH;
    if (high === this.high) return;
    this.high = high;
    if (!this.state.gated) return;
    this.state.counted = high ? 0 : this.read().elapsed;
    this.state.startedAt = high ? time : null;
  }
}
