// The monitor's VERIFY dialogue, read off the screen.
import type { Situation } from '$lib/bench/situation';
import type { Condition } from '$lib/course';
import { condition } from '../../conditions';
import { type ExerciseFile, type Range, stopOf, stored } from '../exercise-files';
import { screenText } from '../screen';

/** A field shows its offer, and behind it what was typed, if anything. The last number counts. */
const FIELD = String.raw`=(?:\w{4} +)?(\w+)\n`;
const DIALOGUE = new RegExp(
  String.raw`VERIFY\nSTART-ADR ${FIELD}STOP -ADR ${FIELD}VERGL-BER ${FIELD}(KMD\+>|.*--->)`,
  'g',
);

interface Comparison extends Range {
  readonly other: number;
  readonly equal: boolean;
}

function lastComparison(situation: Situation): Comparison | undefined {
  const match = [...screenText(situation).matchAll(DIALOGUE)].at(-1);
  if (!match) return undefined;
  const [start, stop, other] = match.slice(1, 4).map((digits) => parseInt(digits, 16));
  return { start, stop, other, equal: match[4] === 'KMD+>' };
}

/** VERIFY has compared all of the file's range with its copy, in either direction. */
function covers(situation: Situation, file: ExerciseFile, copy: number): boolean {
  const comparison = lastComparison(situation);
  if (!comparison) return false;
  const entry = stored(situation, file);
  const source = entry ? { start: entry.start, stop: stopOf(entry) } : file;
  const { start, stop, other } = comparison;
  const paired =
    (start === source.start && other === copy) || (start === copy && other === source.start);
  return paired && stop - start === source.stop - source.start;
}

export const verified = (file: ExerciseFile, copy: number): Condition[] => [
  condition((situation) => lastComparison(situation) !== undefined, {
    de: 'Auf dem Bildschirm steht kein fertiges VERIFY mit seinen drei Adressen. Eine lange Liste von Unterschieden brichst du mit ESC ab.',
    en: 'The screen shows no finished VERIFY with its three addresses. ESC ends a long list of differences.',
  }),
  condition((situation) => covers(situation, file, copy), {
    de: 'VERIFY vergleicht nicht genau den gespeicherten Bereich mit dem geladenen.',
    en: 'VERIFY is not comparing just the range that was saved with the one that was loaded.',
  }),
  condition((situation) => lastComparison(situation)?.equal === true, {
    de: 'VERIFY findet Unterschiede. Lade das File noch einmal.',
    en: 'VERIFY finds differences. Load the file again.',
  }),
];
