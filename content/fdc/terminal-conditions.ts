// What the computer has printed.
import type { Condition } from '$lib/course';
import { condition, jumper, plugged, powered } from './conditions';

export const printed = (words: string): Condition =>
  condition(({ terminal }) => terminal.lit && terminal.recent.includes(words), {
    de: `Auf dem Bildschirm steht nicht \`${words}\`.`,
    en: `The screen does not show \`${words}\`.`,
  });

/** Only the goal counts. While it is not reached, the first obstacle found is named as the reason. */
export function reached(goal: Condition, prerequisites: readonly Condition[]): Condition[] {
  const unlessReached = ({ holds, miss }: Condition): Condition =>
    condition((situation) => goal.holds(situation) || holds(situation), miss);
  return [...prerequisites.map(unlessReached), goal];
}

export const COMPUTER_RUNS: readonly Condition[] = [
  powered,
  plugged('generator', false),
  plugged('display', false),
  plugged('cpu'),
  plugged('video'),
  plugged('rom 0000'),
  plugged('rom 4000'),
  plugged('ram E000'),
];

export const DOS_HAS_THE_CARD: readonly Condition[] = [
  ...COMPUTER_RUNS,
  plugged('fdc'),
  jumper('J1', true),
  jumper('J2', true),
];
