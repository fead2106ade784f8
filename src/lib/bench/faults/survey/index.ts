// Tries defects on the simulator: to make the catalogue, and to hold the catalogue to it.
import type { Bench } from '../../bench';
import { mix } from '../../checksum';
import type { Case } from '../case';
import { cureOf, type Defect } from '../defect';
import type { Symptom } from '../symptoms';
import { symptomOf, workshopBench } from './jobs';
import { type Readings, signsOf, soundReadings } from './signs';
import { WayFinder } from './way';

export { CANDIDATES } from './candidates';

export interface Examination extends Omit<Case, 'signs' | 'way'> {
  readonly signs: Readings;
}

function checksumOf(signs: Readings): string {
  const sum = new TextEncoder().encode([...signs].join(' ')).reduce(mix, 0);
  return (sum >>> 0).toString(36);
}

/** How FORMAT ends with the defect; null if it works. */
export function formatSymptom(defect: Defect): Symptom | null {
  return symptomOf(workshopBench('format', defect), 'format');
}

/** Null if FORMAT works in spite of it, since then no repair could be proved. */
export function examine(defect: Defect): Examination | null {
  const format = formatSymptom(defect);
  if (!format) return null;
  const load = symptomOf(workshopBench('load', defect), 'load');
  return { defect, format, load, signs: signsOf(defect) };
}

/** For a defect that is not in the catalogue: the one measurement that shows it best. */
export function proofOf(defect: Defect): Case['way'] {
  const signs = signsOf(defect);
  return signs.size > 0 ? new WayFinder([], soundReadings()).wayTo(signs) : [];
}

export function catalogueOf(examinations: readonly Examination[]): Case[] {
  const finders = new Map<Symptom, WayFinder>();
  const measurable = examinations.filter(({ signs }) => signs.size > 0);
  for (const symptom of new Set(measurable.map(({ format }) => format))) {
    const suspects = measurable.filter(({ format }) => format === symptom);
    finders.set(
      symptom,
      new WayFinder(
        suspects.map(({ signs }) => signs),
        soundReadings(),
      ),
    );
  }
  return measurable.map(({ defect, format, load, signs }) => ({
    defect,
    format,
    load,
    signs: checksumOf(signs),
    way: finders.get(format)!.wayTo(signs),
  }));
}

/** Checks cases of the catalogue afresh. */
export class Inspector {
  /** The simulation is deterministic, so repairs that leave the same machine share one FORMAT. */
  private readonly afterRepair = new Map<string, Symptom | null>();

  /** What does not hold of the case; nothing if all is well. */
  objections(known: Case): string[] {
    const bench = workshopBench('format', known.defect);
    const format = symptomOf(bench, 'format');
    const load = symptomOf(workshopBench('load', known.defect), 'load');
    const signs = signsOf(known.defect);
    const read = (key: string): string | undefined => signs.get(key) ?? soundReadings().get(key);
    const left = this.symptomAfterRepair(bench, known.defect);
    return [
      format !== known.format && `FORMAT gives ${format ?? 'no symptom'}, not ${known.format}`,
      load !== known.load && `LOAD gives ${load ?? 'no symptom'}, not ${known.load ?? 'none'}`,
      signs.size === 0 && 'no measurement shows it',
      checksumOf(signs) !== known.signs && 'its signs have changed, and so may its twins',
      known.way.some(([key, , found]) => read(key) !== found) && 'its short way reads otherwise',
      left && `after the repair FORMAT still gives ${left}`,
    ].filter((objection) => typeof objection === 'string');
  }

  private symptomAfterRepair(bench: Bench, defect: Defect): Symptom | null {
    bench.perform({ kind: 'power', on: false });
    bench.perform(cureOf(defect));
    bench.perform({ kind: 'disk-blank', drive: 'A' });
    const { setup, drives } = bench.rack;
    const machine = JSON.stringify([
      { ...setup, closed: setup.closed.toSorted() },
      Object.values(drives).map((drive) => [
        drive.state.model,
        drive.selectJumper,
        drive.terminator,
      ]),
    ]);
    if (!this.afterRepair.has(machine)) this.afterRepair.set(machine, symptomOf(bench, 'format'));
    return this.afterRepair.get(machine)!;
  }
}
