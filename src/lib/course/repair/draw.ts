// Drawing by seed. Each candidate gets a lot from the seed and its own name, and the highest wins,
// so adding faults to the catalogue changes only the draws that a new one wins.
import { mix } from '$lib/bench/checksum';
import type { Defect } from '$lib/bench/faults/defect';
import { nextSeed } from '$lib/sim/random';

const GOLDEN_RATIO = 0x9e3779b1;

export function fingerprint(text: string): number {
  const sum = [...text].map((character) => character.codePointAt(0)!).reduce(mix, 1);
  return nextSeed(Math.imul(nextSeed(Math.imul(sum, GOLDEN_RATIO)), GOLDEN_RATIO));
}

/** `open`, `dead` and so on; all wrong settings are one kind. */
function kindOf(defect: Defect): string {
  return /^fault (\w+) /.exec(defect)?.[1] ?? 'setting';
}

function byLot<T>(items: readonly T[], ticket: (item: T) => string): T[] {
  const lots = new Map(items.map((item) => [item, fingerprint(ticket(item))]));
  return items.toSorted((a, b) => lots.get(b)! - lots.get(a)!);
}

/** First a kind and then one of that kind, or there would be little but open pins. */
export function draw<T extends { readonly defect: Defect }>(
  cases: readonly T[],
  seed: string,
): T | undefined {
  const kinds = [...new Set(cases.map(({ defect }) => kindOf(defect)))];
  const [kind] = byLot(kinds, (name) => `${name} ${seed}`);
  const ofKind = cases.filter(({ defect }) => kindOf(defect) === kind);
  return sampleOf(ofKind, seed, 1).at(0);
}

export function sampleOf<T extends { readonly defect: Defect }>(
  cases: readonly T[],
  seed: string,
  size: number,
): T[] {
  return byLot(cases, ({ defect }) => `${defect} ${seed}`).slice(0, size);
}
