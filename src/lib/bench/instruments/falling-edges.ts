import { HIGH, type Net, type Observer } from '$lib/sim/net';
import type { Time } from '$lib/sim/time';
import { nextFall, type Wave } from '$lib/sim/wave';

/** Collects the first few falling edges of a net, whether they come as events or as a wave. */
export class FallingEdges implements Observer {
  private readonly times: Time[] = [];
  private high = false;
  private wave: Wave | null = null;
  private seenUntil: Time = 0;

  constructor(private readonly wanted: number) {}

  /** The edges so far. */
  until(now: Time): readonly Time[] {
    while (this.wave && this.times.length < this.wanted) {
      const fall = nextFall(this.wave, this.seenUntil);
      if (fall > now) break;
      this.times.push((this.seenUntil = fall));
    }
    return this.times;
  }

  onChange(net: Net, time: Time): void {
    this.until(time);
    const high = !net.wave && net.level === HIGH;
    if (this.high && !high && !net.wave && this.times.length < this.wanted) this.times.push(time);
    this.high = high;
    this.wave = net.wave;
    this.seenUntil = time;
  }
}
