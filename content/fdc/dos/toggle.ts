import { type Cell, choice, predict, type Text } from '$lib/course';
import type { AnswerOptions } from '$lib/course/cells';

/** A choice between options that are short enough to stand side by side in a table. */
export function toggle(
  options: Readonly<Record<string, Text>>,
  right: string,
  help: AnswerOptions,
): Cell {
  const cell = predict(choice(options, right), help);
  return { ...cell, entry: { by: 'toggle', options } };
}
