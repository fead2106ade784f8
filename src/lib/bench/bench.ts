import type { Remark } from '$lib/floppy/remark';
import type { CircuitOptions } from '$lib/sim/circuit';
import { MS, type Time } from '$lib/sim/time';
import type { Action } from './actions';
import { DisketteBox } from './diskette-box';
import { Instruments } from './instruments';
import { type Happening, type Journal, withEntry } from './journal';
import { perform } from './perform';
import { Rack } from './rack';

/** Each action is followed by this much time, in which the circuit settles. */
export const SETTLING_TIME: Time = 1 * MS;

export interface BenchOptions extends CircuitOptions {
  readonly box?: DisketteBox;
}

/** The rack with its drives, the instruments and the diskettes. It starts as `setup bare`. */
export class Bench {
  rack!: Rack;
  instruments!: Instruments;
  journal: Journal = [];
  readonly box: DisketteBox;

  constructor(private readonly options: BenchOptions = {}) {
    this.box = options.box ?? new DisketteBox();
    this.clear();
    this.rack.change({});
  }

  get now(): Time {
    return this.rack.circuit.now;
  }

  /**
   * Returns what there is to say about it, such as a warning about a file. Throws a `BenchError`,
   * having changed nothing, if the action cannot be done.
   */
  perform(action: Action): readonly Remark[] {
    const remarks = perform(this, action);
    this.run(SETTLING_TIME);
    return remarks ?? [];
  }

  run(duration: Time): void {
    this.rack.circuit.run(duration);
  }

  note(happening: Happening): void {
    this.journal = withEntry(this.journal, happening, this.now);
  }

  /** Takes a new rack, which is not wired yet, and new instruments. The diskettes go in the box. */
  clear(): void {
    for (const drive of Object.values(this.rack?.drives ?? {})) drive.eject();
    this.rack = new Rack(this.options);
    this.instruments = new Instruments(this.rack.circuit);
    this.journal = [];
    const { generator, drives } = this.rack;
    // The drives come off the shelf jumpered for some other machine.
    drives.A.setSelectJumper(1);
    drives.B.setSelectJumper(0);
    generator.onCycle = (key): void => {
      const { address, data } = generator.state;
      const kind = key === 'IOW' ? 'write' : 'read';
      if (key === 'IOW' || key === 'IOR') this.note({ kind, port: address & 0xff, data });
    };
  }
}
