// UTF-16LE with tabs is the one form that Excel opens alike in every language. With whole numbers
// only, no decimal sign matters and nothing turns into a date.
import { tsvFormatRow } from 'd3-dsv';
import { inLanguage, type Language, type Text } from '../text';
import { type Column, totalOf, withTasks } from './columns';
import { type Graded, percentOf } from './grades';
import { printable, WORDS } from './words';

const COUNTS = ['earned', 'hints', 'shown'] as const;

/** What a spreadsheet may take for a formula, a number, a date or a truth value. */
const NOT_TEXT = [
  /^\P{L}/u,
  /^(jan|jän|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\p{L}*\P{L}*\d\P{L}*$/iu,
  /^(true|false|wahr|falsch)\s*$/i,
];

export function asText(typed: string): string {
  const text = printable(typed);
  return NOT_TEXT.some((pattern) => pattern.test(text)) ? `'${text}` : text;
}

function utf16le(text: string): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * index, text.charCodeAt(index), true);
  }
  return new Uint8Array(view.buffer);
}

export function csvOf(
  learners: readonly Graded[],
  columns: readonly Column[],
  { language, tasks = false }: { language: Language; tasks?: boolean },
): Uint8Array {
  const say = (text: Text): string => inLanguage(text, language);
  const listed = tasks ? withTasks(columns) : columns;
  const { name, earned, possible, percent, hints, shown, file } = WORDS;
  const headings = [
    ...[name, earned, possible, percent, hints, shown].map(say),
    ...listed.flatMap((column) =>
      COUNTS.map((count) => {
        const most = count === 'earned' && column.possible > 0 ? ` (max. ${column.possible})` : '';
        return `${say(WORDS[count])}: ${say(column.title)}${most}`;
      }),
    ),
    say(file),
  ];
  const rows = learners.map((learner) => {
    const total = totalOf(learner, columns);
    const figures = [
      ...[total.earned, total.possible, percentOf(total), total.hints, total.shown],
      ...listed.flatMap(({ tallyOf }) => {
        const tally = tallyOf(learner);
        return COUNTS.map((count) => tally?.[count] ?? '');
      }),
    ];
    return [asText(learner.name), ...figures.map(String), asText(learner.file)];
  });
  const lines = [headings.map(asText), ...rows].map((row) => `${tsvFormatRow(row)}\r\n`);
  return utf16le(`\ufeff${lines.join('')}`);
}
