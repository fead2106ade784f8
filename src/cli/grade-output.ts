import { type Column, totalOf, withTasks } from '$lib/course/class/columns';
import { type Graded, percentOf, type Tally } from '$lib/course/class/grades';
import { commonestMistakes } from '$lib/course/class/mistakes';
import { WORDS } from '$lib/course/class/words';
import { inLanguage, type Language, type Text } from '$lib/course/text';

interface Options {
  readonly language: Language;
  readonly tasks?: boolean;
}

/** The figures come first, so that a long name or title shifts nothing. */
function row(figures: readonly (string | number)[], text: string): string {
  return `${figures.map((figure) => String(figure).padStart(9)).join('')}  ${text}`;
}

function tallyRow(tally: Tally, text: string): string {
  const { earned, possible, hints, shown } = tally;
  return row([`${earned}/${possible}`, percentOf(tally), hints, shown], text);
}

/** Each learner's total, and under it what they have begun. */
export function tableLines(
  learners: readonly Graded[],
  columns: readonly Column[],
  { language, tasks }: Options,
): string[] {
  const say = (text: Text): string => inLanguage(text, language);
  const listed = tasks ? withTasks(columns) : columns;
  return [
    row([WORDS.earned, WORDS.percent, WORDS.hints, WORDS.shown].map(say), say(WORDS.name)),
    ...learners.flatMap((learner) => [
      '',
      tallyRow(totalOf(learner, columns), learner.name),
      ...listed.flatMap((column) => {
        const tally = column.tallyOf(learner);
        const isTask = !columns.includes(column);
        const text = isTask ? `    ${say(column.label)}` : `  ${say(column.title)}`;
        return tally ? [tallyRow(tally, text)] : [];
      }),
    ]),
  ];
}

export function mistakeLines(
  learners: readonly Graded[],
  columns: readonly Column[],
  { language }: Options,
): string[] {
  const say = (text: Text): string => inLanguage(text, language);
  const lines = commonestMistakes(learners, columns).flatMap((mistake) => [
    '',
    row([`${mistake.learners}/${learners.length}`], `${say(mistake.sheet)}: ${say(mistake.cell)}`),
    row([''], `${say(WORDS.rightValue)}: ${say(mistake.solution)}`),
    ...mistake.misses.map(({ learners: count, value, hint }) =>
      row([''], `${count} × ${[value, hint].map(say).filter(Boolean).join(' – ')}`),
    ),
  ]);
  return lines.length > 0 ? ['', say(WORDS.mistakes), ...lines] : [];
}
