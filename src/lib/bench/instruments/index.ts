import type { Circuit } from '$lib/sim/circuit';
import { Analyser, type AnalyserSnapshot } from '../analyser';
import { LogicProbe } from './logic-probe';
import { Multimeter } from './multimeter';
import type { MeterMode } from './readings';
import { Oscilloscope } from './scope/oscilloscope';
import type { ScopeSettings } from './scope/settings';
import { Stopwatch, type StopwatchState } from './stopwatch';

/** Where the leads are and how the knobs stand. What is on the screens builds up again. */
export interface InstrumentsSnapshot {
  readonly probe: string | null;
  readonly meter: { mode: MeterMode; red: string | null; black: string | null };
  readonly scope: {
    points: readonly (string | null)[];
    external?: string | null;
    settings: Partial<ScopeSettings>;
  };
  readonly stopwatch: StopwatchState;
  readonly analyser?: AnalyserSnapshot;
  readonly magnifier?: string | null;
}

export class Instruments {
  readonly probe: LogicProbe;
  readonly meter: Multimeter;
  readonly scope: Oscilloscope;
  readonly stopwatch: Stopwatch;
  readonly analyser: Analyser;
  /** The point that it is held over. */
  magnifier: string | null = null;

  constructor(circuit: Circuit) {
    this.stopwatch = new Stopwatch(circuit);
    this.probe = new LogicProbe(circuit, this.stopwatch);
    this.meter = new Multimeter(circuit);
    this.scope = new Oscilloscope(circuit);
    this.analyser = new Analyser(circuit);
  }

  save(): InstrumentsSnapshot {
    const { probe, meter, scope, stopwatch } = this;
    return {
      probe: probe.point,
      meter: { mode: meter.mode, red: meter.red.point, black: meter.black.point },
      scope: { points: scope.points, external: scope.external, settings: scope.settings },
      stopwatch: stopwatch.save(),
      analyser: this.analyser.save(),
      magnifier: this.magnifier,
    };
  }

  restore({ probe, meter, scope, stopwatch, analyser, magnifier }: InstrumentsSnapshot): void {
    this.magnifier = magnifier ?? null;
    this.analyser.restore(analyser);
    this.probe.touch(probe);
    this.meter.mode = meter.mode;
    this.meter.red.touch(meter.red);
    this.meter.black.touch(meter.black);
    this.scope.set(scope.settings);
    this.scope.touch(1, scope.points[0]);
    this.scope.touch(2, scope.points[1]);
    this.scope.touch('ext', scope.external ?? null);
    this.stopwatch.state = { ...stopwatch };
  }
}
