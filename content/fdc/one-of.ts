import { type Cell, choice, predict, type Text } from '$lib/course';

/** A sentence to choose and, if it is wrong, what speaks against it. */
type Option = readonly [text: Text, objection?: Text];

/** A question with several sentences to choose from, in the order given. */
export function oneOf(right: string, options: Readonly<Record<string, Option>>): Cell {
  const entries = Object.entries(options);
  const sentences = Object.fromEntries(entries.map(([id, [text]]) => [id, text]));
  const traps = entries.flatMap(([id, [, objection]]) =>
    objection ? [[id, objection] as const] : [],
  );
  return predict(choice(sentences, right), { traps });
}
