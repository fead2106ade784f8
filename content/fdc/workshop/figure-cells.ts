// Cells that are answered in a figure. The figure submits a text that is enough to grade it again.
import type { Cell, Text } from '$lib/course';
import type { Verdict } from '$lib/course/worksheet';

const UNREADABLE = { de: 'Antworte in der Abbildung.', en: 'Answer in the figure.' };

/** `judge` returns nothing for a text that the figure cannot have sent. */
export function figureCell(solution: Text, judge: (text: string) => Verdict | undefined): Cell {
  return {
    kind: 'predict',
    entry: { by: 'typing' },
    solution,
    judge: ({ text = '' }) =>
      judge(text.trim()) ?? { right: false, value: text, miss: UNREADABLE, void: true },
  };
}

type Words = Exclude<Text, string>;

/** A step, and why it cannot come before the one that precedes it. */
type Step = readonly [text: Words, tooEarly?: Words];

export interface OrderCell extends Cell {
  readonly steps: Readonly<Record<string, Step>>;
}

/** Steps to put in order. `right` and the answer are their ids, with spaces between them. */
export function inOrder(right: string, steps: OrderCell['steps']): OrderCell {
  const order = right.split(' ');
  const inWords = (ids: readonly string[]): Words => ({
    de: ids.map((id) => steps[id][0].de).join(' → '),
    en: ids.map((id) => steps[id][0].en).join(' → '),
  });
  const cell = figureCell(inWords(order), (text) => {
    const given = text.split(/\s+/);
    if (given.length !== order.length || !order.every((id) => given.includes(id))) return undefined;
    const early = given.find((id, place) => id !== order[place]);
    return { right: !early, value: inWords(given), miss: early && steps[early][1] };
  });
  return { ...cell, steps };
}

/** One of the things in a drawing. `things` says what each is, for someone who took it by mistake. */
export function pointedAt(right: string, things: Readonly<Record<string, Text>>): Cell {
  return figureCell(right, (text) => {
    if (!Object.hasOwn(things, text)) return undefined;
    return { right: text === right, value: text, miss: text === right ? undefined : things[text] };
  });
}
