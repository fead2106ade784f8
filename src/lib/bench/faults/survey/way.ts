// A short way to each defect: always make the check that best halves the suspects that are left.
import type { Case } from '../case';
import { type Check, parseCheck } from '../checks';
import type { Readings } from './signs';

/** With more checks than this, those that found nothing are left out, from the middle. */
const SHORT = 6;
/** In bits: how much less a check may tell, if it spares the learner some work. */
const WORTH = { sameState: 0.35, testPoint: 0.15, level: 0.1 } as const;

function entropy(counts: readonly number[], total: number): number {
  return counts.reduce((bits, count) => bits - (count / total) * Math.log2(count / total || 1), 0);
}

function convenience(check: Check, before: Check | undefined): number {
  if (check.by !== 'probe') return 0;
  const sameState = before?.by === 'probe' && before.state === check.state;
  const testPoint = check.point.startsWith('MP.');
  return WORTH.level + Number(sameState) * WORTH.sameState + Number(testPoint) * WORTH.testPoint;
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

function bestCheck(suspects: readonly Readings[], before: string | undefined): string | undefined {
  const last = before === undefined ? undefined : parseCheck(before);
  let best: { key: string; worth: number } | undefined;
  for (const [key, readings] of tally(suspects)) {
    const counts = [...readings.values()];
    const asSound = counts.reduce((left, count) => left - count, suspects.length);
    const bits = entropy([...counts, asSound], suspects.length);
    const worth = bits * (1 + convenience(parseCheck(key), last));
    if (worth > (best?.worth ?? 0)) best = { key, worth };
  }
  return best?.key;
}

/** Finds ways among defects that have the same symptom. */
export class WayFinder {
  private readonly choices = new Map<string, string | undefined>();

  constructor(
    private readonly suspects: readonly Readings[],
    private readonly sound: Readings,
  ) {}

  wayTo(signs: Readings): Case['way'] {
    const keys: string[] = [];
    let left = this.suspects;
    for (let path = ''; ;) {
      if (!this.choices.has(path)) this.choices.set(path, bestCheck(left, keys.at(-1)));
      const key = this.choices.get(path);
      if (key === undefined) break;
      keys.push(key);
      left = left.filter((other) => other.get(key) === signs.get(key));
      path += `${key}=${signs.get(key)} `;
    }
    const proof = this.proofOf(signs, keys.at(-1));
    const way = [...keys.filter((key) => key !== proof), proof];
    const idle = way.filter((key) => !signs.has(key)).slice(1, 1 + Math.max(0, way.length - SHORT));
    return way
      .filter((key) => !idle.includes(key))
      .map((key) => [key, this.sound.get(key)!, signs.get(key) ?? this.sound.get(key)!]);
  }

  /** The sign that points at the defect itself: a look or a meter, else the rarest wrong level. */
  private proofOf(signs: Readings, before: string | undefined): string {
    const last = before === undefined ? undefined : parseCheck(before);
    const doubt = (key: string): number => {
      const check = parseCheck(key);
      const sharing = this.suspects.filter((other) => other.get(key) === signs.get(key)).length;
      const direct = ['eye', 'magnifier', 'continuity', 'ohms'].indexOf(check.by);
      return direct >= 0 ? direct - 4 - 1 / (1 + sharing) / 2 : sharing - convenience(check, last);
    };
    return [...signs.keys()].reduce((best, key) => (doubt(key) < doubt(best) ? key : best));
  }
}
