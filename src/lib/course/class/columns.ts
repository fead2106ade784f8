// The columns of a class's table: sheets with their tasks, and exercises.
import type { Assignment } from '../assignment';
import { CATALOG } from '../catalog';
import { cellsOf, cellsOfTask } from '../grading';
import { jobNumber } from '../repair/exercise';
import type { Text } from '../text';
import type { Stage, Worksheet } from '../worksheet';
import { EXERCISE_MARKS, exerciseOf } from './grade-exercise';
import { type Graded, type SheetGrade, sum, type Tally, tallyOfCells } from './grades';
import { plain, WORDS } from './words';

export interface Column {
  readonly id: string;
  /** Short, for the heading. */
  readonly label: Text;
  readonly title: Text;
  /** 0 where it differs from learner to learner. */
  readonly possible: number;
  readonly tasks: readonly Column[];
  /** Undefined if the learner has not begun it. */
  tallyOf(learner: Graded): Tally | undefined;
}

export interface SheetColumn extends Column {
  readonly sheet: Worksheet;
  gradeOf(learner: Graded): SheetGrade | undefined;
}

/** What to show. With neither, all that was set or that anyone has begun. */
export interface Scope {
  readonly assignment?: Assignment;
  readonly stage?: Stage;
}

export function isSheetColumn(column: Column): column is SheetColumn {
  return 'sheet' in column;
}

function sheetColumn(sheet: Worksheet, faulty: boolean): SheetColumn {
  const gradeOf: SheetColumn['gradeOf'] = (learner) =>
    (faulty ? learner.faultySheets : learner.sheets).get(sheet.id);
  const over = (cells: readonly { id: string }[]): Pick<Column, 'possible' | 'tallyOf'> => {
    const ids = cells.map(({ id }) => id);
    return {
      possible: ids.length,
      tallyOf(learner) {
        const grade = gradeOf(learner);
        return grade && ids.some((id) => grade.has(id)) ? tallyOfCells(ids, grade) : undefined;
      },
    };
  };
  const id = faulty ? `${sheet.id}?fault` : sheet.id;
  const card = faulty ? WORDS.faultyCard : '';
  const label = plain([sheet.number ?? sheet.title, card]);
  const tasks = sheet.tasks.map((task) => ({
    id: `${id}/${task.id}`,
    label: plain([task.title]),
    title: plain([label, task.title]),
    tasks: [],
    ...over(cellsOfTask(task)),
  }));
  const title = plain([sheet.number ?? '', sheet.title, card]);
  return { id, label, title, tasks, sheet, gradeOf, ...over(cellsOf(sheet)) };
}

export function jobLabel(id: string): Text {
  const exercise = exerciseOf(id);
  const number = exercise ? jobNumber(exercise) : '?';
  return plain([WORDS.job, exercise?.seed ? `${exercise.level}/${number}` : `#${number}`], ' ');
}

function exerciseColumn(id: string): Column {
  const label = jobLabel(id);
  const tallyOf: Column['tallyOf'] = ({ exercises }) => exercises.get(id);
  return { id: `repair?${id}`, label, title: label, possible: EXERCISE_MARKS, tasks: [], tallyOf };
}

/** Jobs that a learner drew alone share one column, or there would be hundreds. */
function exerciseColumns(learners: readonly Graded[], set: readonly string[]): Column[] {
  const own = new Set(set);
  const seen = new Set<string>();
  for (const id of learners.flatMap(({ exercises }) => [...exercises.keys()])) {
    (seen.has(id) ? own : seen).add(id);
  }
  const others: Column = {
    id: 'repair',
    label: WORDS.otherJobs,
    title: WORDS.otherJobs,
    possible: 0,
    tasks: [],
    tallyOf({ exercises }) {
      const rest = [...exercises].flatMap(([id, tally]) => (own.has(id) ? [] : [tally]));
      return rest.length > 0 ? sum(rest) : undefined;
    },
  };
  const needed = learners.some((learner) => others.tallyOf(learner));
  return [...[...own].map(exerciseColumn), ...(needed ? [others] : [])];
}

export function assignmentsOf(learners: readonly Graded[]): Assignment[] {
  const all = learners.flatMap(({ assignments }) => assignments);
  return [...new Map(all.map((assignment) => [assignment.id, assignment])).values()];
}

export function columnsOf(
  learners: readonly Graded[],
  { assignment, stage }: Scope = {},
): Column[] {
  const assignments = assignment ? [assignment] : assignmentsOf(learners);
  const set = new Set(assignments.flatMap(({ sheets }) => sheets));
  const sheets = CATALOG.flatMap(({ sheet }) => {
    if (sheet.tasks.length === 0 || (stage && sheet.stage !== stage)) return [];
    const begun = (kind: 'sheets' | 'faultySheets'): boolean =>
      !assignment && learners.some((learner) => learner[kind].has(sheet.id));
    return [
      ...(stage || set.has(sheet.id) || begun('sheets') ? [sheetColumn(sheet, false)] : []),
      ...(begun('faultySheets') ? [sheetColumn(sheet, true)] : []),
    ];
  });
  if (stage) return sheets;
  const exercises = assignments.flatMap(({ exercises }) => exercises);
  return [...sheets, ...exerciseColumns(assignment ? [] : learners, exercises)];
}

/** What was not begun counts with no marks. */
export function totalOf(learner: Graded, columns: readonly Column[]): Tally {
  return sum(
    columns.map(
      ({ tallyOf, possible }) => tallyOf(learner) ?? { earned: 0, possible, hints: 0, shown: 0 },
    ),
  );
}

export function withTasks(columns: readonly Column[]): Column[] {
  return columns.flatMap((column) => [column, ...column.tasks]);
}
