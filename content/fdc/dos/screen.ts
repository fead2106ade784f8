// What the screen shows at this moment. Unlike the text last printed, it has no rubbed-out letters.
import type { Situation } from '$lib/bench/situation';
import { type Cell, type Condition, done, type Text } from '$lib/course';
import { condition } from '../conditions';
import { COMPUTER_RUNS, reached } from '../terminal-conditions';

/** The lines that are not empty, without their indent. */
export function screenText({ terminal }: Situation): string {
  const lines = terminal.lit ? terminal.lines : [];
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
}

export const shows = (pattern: RegExp, miss: Text): Condition =>
  condition((situation) => pattern.test(screenText(situation)), miss);

export const atMonitor = shows(/KMD >$/, {
  de: 'Die letzte Zeile ist nicht `KMD >`.',
  en: 'The last line is not `KMD >`.',
});

export const atMenu = shows(/QUIT\nBITTE BUCHSTABE EINGEBEN:$/, {
  de: 'Das Menü von MINI-DOS wartet nicht auf einen Buchstaben.',
  en: "MINI-DOS's menu is not waiting for a letter.",
});

/** A step at the terminal. The obstacles are only named while the goal is not reached. */
export function typed(
  goal: Condition,
  obstacles: readonly Condition[] = COMPUTER_RUNS,
  hint?: Text,
): Cell {
  return done(reached(goal, obstacles), { where: ['terminal'], hint });
}
