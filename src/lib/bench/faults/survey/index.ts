// Tries defects on the simulator: to make the catalogue, and to hold the catalogue to it.
import type { Bench } from '../../bench';
import { BenchError } from '../../bench-error';
import { mix } from '../../checksum';
import type { Case } from '../case';
import { cureOf, type Defect } from '../defect';
import type { Symptom } from '../symptoms';
import { mayShowLate } from './candidates';
import { symptomOf } from './jobs';
import { type Readings, signsOf, soundReadings } from './signs';
import { WayFinder } from './way';
import { Oscillation, workshopBench } from './workshop-bench';

export { CANDIDATES } from './candidates';

const ONE_GOOD_CYLINDER = '+';

export interface Examination extends Omit<Case, 'signs' | 'way'> {
  readonly signs: Readings;
}

function checksumOf(signs: Readings): string {
  const sum = new TextEncoder().encode([...signs].join(' ')).reduce(mix, 0);
  return (sum >>> 0).toString(36);
}

/** How FORMAT ends with the defect; null if it works. Throws a `BenchError` if it oscillates. */
export function formatSymptom(defect: Defect): Symptom | null {
  try {
    return symptomOf(workshopBench('format', defect), 'format');
  } catch (error) {
    if (!(error instanceof Oscillation)) throw error;
    throw new BenchError({
      de: 'Mit diesem Fehler schwingt die Schaltung. Das lässt sich nicht in Echtzeit simulieren.',
      en: 'With this fault the circuit oscillates, which cannot be simulated in real time.',
    });
  }
}

/** Any other symptom would stop LOAD in the same way, or not at all. */
function loadSymptom(defect: Defect, format: Symptom | null): Symptom | null {
  const gotToWrite = format === 'write' || format === 'verify';
  return gotToWrite ? symptomOf(workshopBench('load', defect), 'load') : null;
}

/** Null if it oscillates, or if FORMAT works in spite of it and so could prove no repair. */
export function examine(defect: Defect): Examination | null {
  try {
    const enough = mayShowLate(defect) ? undefined : ONE_GOOD_CYLINDER;
    const format = symptomOf(workshopBench('format', defect), 'format', enough);
    return format && { defect, format, load: loadSymptom(defect, format), signs: signsOf(defect) };
  } catch (error) {
    if (error instanceof Oscillation) return null;
    throw error;
  }
}

/** For a defect that is not in the catalogue: the one measurement that shows it best. */
export function proofOf(defect: Defect): Case['way'] {
  const signs = signsOf(defect);
  return signs.size > 0 ? new WayFinder([], soundReadings()).wayTo(defect, signs) : [];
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
    way: finders.get(format)!.wayTo(defect, signs),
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
    const load = loadSymptom(known.defect, format);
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
