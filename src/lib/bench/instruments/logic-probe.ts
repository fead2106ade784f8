import type { Circuit } from '$lib/sim/circuit';
import { MS } from '$lib/sim/time';
import type { ProbeReading } from './readings';
import type { Stopwatch } from './stopwatch';
import { Tip } from './tip';

/** Stretches an edge so that an eye can see it. */
const FLASH_TIME = 80 * MS;

export class LogicProbe extends Tip {
  constructor(
    circuit: Circuit,
    private readonly stopwatch: Stopwatch,
  ) {
    super(circuit, stopwatch);
  }

  override touch(point: string | null): void {
    super.touch(point);
    if (!point) this.stopwatch.loseSignal();
  }

  read(): ProbeReading {
    const { history, point, level } = this;
    const stepped = history.length > 1 && history.back(0).level !== history.back(1).level;
    const edge = stepped || (history.length > 1 && history.back(1).wave !== null);
    const recentEdge =
      edge && !history.back(0).analogue && this.circuit.now - history.back(0).start < FLASH_TIME;
    return { point, level, flash: level === 'pulses' || recentEdge };
  }
}
