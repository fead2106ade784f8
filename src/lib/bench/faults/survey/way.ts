// A short way to each defect: always make the check that best halves the suspects that are left,
// and end on one that shows the defect itself.
import type { Case } from '../case';
import { type Check, parseCheck } from '../checks';
import type { Defect } from '../defect';
import { partOf } from '../fault';
import { isSignal } from './copper';
import type { Readings } from './signs';

/** With more checks than this, those that found nothing are left out, from the middle. */
const SHORT = 6;
/** How much less a check may tell, if it spares the learner some work. */
const WORTH = { sameState: 0.35, testPoint: 0.15 } as const;
/** From the most convincing. */
const PROOFS: readonly Check['by'][] = ['eye', 'magnifier', 'continuity', 'ohms', 'volts', 'probe'];

function entropy(counts: readonly number[], total: number): number {
  return counts.reduce((bits, count) => bits - (count / total) * Math.log2(count / total || 1), 0);
}

function convenience(check: Check, before: Check | undefined): number {
  if (check.by !== 'probe') return 0;
  const sameState = before?.by === 'probe' && before.state === check.state;
  const testPoint = check.point.startsWith('MP.');
  return Number(sameState) * WORTH.sameState + Number(testPoint) * WORTH.testPoint;
}

/** For each check, how many of the suspects give each reading that a sound machine does not. */
function tally(suspects: readonly Readings[]): Map<string, Map<string, number>> {
  const counts = new Map<string, Map<string, number>>();
  for (const [key, reading] of suspects.flatMap((signs) => [...signs])) {
    const readings = counts.get(key) ?? counts.set(key, new Map()).get(key)!;
    readings.set(reading, (readings.get(reading) ?? 0) + 1);
  }
  return counts;
}

/** How many of the check's points and parts the defect's line names. */
function closeness(check: Check, defect: Defect): number {
  const words = defect.split(' ');
  return Object.values(check).filter((name) => words.includes(name) || words.includes(partOf(name)))
    .length;
}

/** Finds ways among defects that have the same symptom. */
export class WayFinder {
  private readonly choices = new Map<string, string | undefined>();

  constructor(
    private readonly suspects: readonly Readings[],
    private readonly sound: Readings,
  ) {}

  wayTo(defect: Defect, signs: Readings): Case['way'] {
    const keys: string[] = [];
    let left = this.suspects;
    for (let path = ''; ;) {
      if (!this.choices.has(path)) this.choices.set(path, this.bestCheck(left, keys.at(-1)));
      const key = this.choices.get(path);
      if (key === undefined) break;
      keys.push(key);
      left = left.filter((other) => other.get(key) === signs.get(key));
      path += `${key}=${signs.get(key)} `;
    }
    const proof = this.proofOf(defect, signs, keys.at(-1));
    const way = [...keys.filter((key) => key !== proof), proof];
    const idle = way.filter((key) => !signs.has(key)).slice(1, 1 + Math.max(0, way.length - SHORT));
    return way
      .filter((key) => !idle.includes(key))
      .map((key) => [key, this.sound.get(key)!, signs.get(key) ?? this.sound.get(key)!]);
  }

  /** A level that the schematic lets a learner predict. */
  private isPredictable(key: string): boolean {
    const check = parseCheck(key);
    return check.by === 'probe' && isSignal(check.point) && this.sound.get(key) !== 'open';
  }

  private bestCheck(suspects: readonly Readings[], before: string | undefined): string | undefined {
    const last = before === undefined ? undefined : parseCheck(before);
    let best: { key: string; worth: number } | undefined;
    for (const [key, readings] of tally(suspects)) {
      if (!this.isPredictable(key)) continue;
      const counts = [...readings.values()];
      const asSound = counts.reduce((left, count) => left - count, suspects.length);
      const bits = entropy([...counts, asSound], suspects.length);
      const worth = bits * (1 + convenience(parseCheck(key), last));
      if (worth > (best?.worth ?? 0)) best = { key, worth };
    }
    return best?.key;
  }

  private proofOf(defect: Defect, signs: Readings, before: string | undefined): string {
    const last = before === undefined ? undefined : parseCheck(before);
    const merits = (key: string): number[] => {
      const check = parseCheck(key);
      return [
        -PROOFS.indexOf(check.by),
        Number(this.isPredictable(key)),
        closeness(check, defect),
        Number(signs.get(key) === 'open'),
        convenience(check, last),
      ];
    };
    const ranked = [...signs.keys()].map((key) => ({ key, merits: merits(key) }));
    return ranked.reduce((best, next) => {
      const lead = next.merits.map((merit, rank) => merit - best.merits[rank]).find(Boolean) ?? 0;
      return lead > 0 ? next : best;
    }).key;
  }
}
