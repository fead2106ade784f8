import { cellsOfTask, type PlacedCell } from '../grading';
import { inLanguage, type Text } from '../text';
import type { Task } from '../worksheet';
import { type Column, isSheetColumn } from './columns';
import type { Graded, Miss } from './grades';
import { plain } from './words';

const MISTAKES_LISTED = 10;
const MISSES_LISTED = 3;

export interface Mistake {
  readonly sheet: Text;
  readonly cell: Text;
  readonly solution: Text;
  /** How many had the cell wrong at some time, even if they put it right later. */
  readonly learners: number;
  /** The commonest first. */
  readonly misses: readonly (Miss & { readonly learners: number })[];
}

/** Each cell with its question, or with its row and column. */
export function labelledCells(task: Task): (PlacedCell & { readonly label: Text })[] {
  const labels = new Map<string, Text[]>(
    'items' in task
      ? task.items.map(({ id, label }) => [`${task.id}.${id}`, [label]])
      : task.rows.flatMap((row) =>
          Object.entries(task.columns).map(([column, heading]): [string, Text[]] => [
            `${task.id}.${row.id}.${column}`,
            [row.label, heading],
          ]),
        ),
  );
  return cellsOfTask(task).map((cell) => ({ ...cell, label: plain(labels.get(cell.id) ?? []) }));
}

const commonestFirst = (a: { learners: number }, b: { learners: number }): number =>
  b.learners - a.learners;

/** A learner who repeats a miss is counted once. */
function countMisses(byLearner: readonly (readonly Miss[])[]): Mistake['misses'] {
  const keyOf = ({ value, hint }: Miss): string =>
    `${inLanguage(value, 'en').toUpperCase()}\n${inLanguage(hint, 'en')}`;
  const counts = new Map<string, Mistake['misses'][number]>();
  for (const misses of byLearner) {
    for (const [key, { value, hint }] of new Map(misses.map((miss) => [keyOf(miss), miss]))) {
      counts.set(key, { value, hint, learners: (counts.get(key)?.learners ?? 0) + 1 });
    }
  }
  return [...counts.values()].sort(commonestFirst).slice(0, MISSES_LISTED);
}

export function commonestMistakes(
  learners: readonly Graded[],
  columns: readonly Column[],
): Mistake[] {
  const mistakes = columns.filter(isSheetColumn).flatMap(({ sheet, label, gradeOf }) =>
    sheet.tasks.flatMap((task) =>
      labelledCells(task).map((cell): Mistake => {
        const byLearner = learners
          .map((learner) => gradeOf(learner)?.get(cell.id)?.misses ?? [])
          .filter((misses) => misses.length > 0);
        return {
          sheet: plain([label, task.title]),
          cell: cell.label,
          solution: plain([cell.solution]),
          learners: byLearner.length,
          misses: countMisses(byLearner),
        };
      }),
    ),
  );
  return mistakes
    .filter((mistake) => mistake.learners > 0)
    .sort(commonestFirst)
    .slice(0, MISTAKES_LISTED);
}
