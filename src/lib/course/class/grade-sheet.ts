import type { CatalogEntry } from '../catalog';
import { cellsOf, type PlacedCell } from '../grading';
import type { Text } from '../text';
import { runTrial } from '../trials';
import type { Verdict } from '../worksheet';
import type { CellGrade, Miss, SheetGrade } from './grades';
import type { HandedAttempt, HandedSheet } from './result';
import { plain, REMARKS } from './words';

type Judged = Miss & { readonly right: boolean };

/** A trial takes long, and the same source with the same seed always fares the same. */
const trialsRun = new Map<string, Verdict>();

function verdictOf(folder: string, cell: PlacedCell, attempt: HandedAttempt): Verdict {
  const { text, situation, seed } = attempt;
  if (cell.kind !== 'program') return cell.judge({ text, situation });
  if (text === undefined || seed === undefined) return cell.judge({});
  const key = [folder, cell.id, seed, text].join('\n');
  const verdict = trialsRun.get(key) ?? runTrial(folder, cell.id, text, seed);
  trialsRun.set(key, verdict);
  return verdict;
}

/** Null if it cannot be judged: a situation from a file may be anything. */
function judge(folder: string, cell: PlacedCell, attempt: HandedAttempt): Judged | null {
  try {
    const verdict = verdictOf(folder, cell, attempt);
    if (verdict.void) return null;
    const { right, value, miss = '' } = verdict;
    return { right, value: plain([value]), hint: plain([miss]) };
  } catch {
    return null;
  }
}

/** A step counts only with the cell before it, as on the learner's page. */
function inOrder(cells: readonly PlacedCell[], grades: SheetGrade): SheetGrade {
  const counts = (id: string): boolean => {
    const { kind, after } = cells.find((cell) => cell.id === id) ?? {};
    return grades.get(id)?.right === true && (kind !== 'do' || !after || counts(after));
  };
  return new Map(
    [...grades].map(([id, grade]) => [
      id,
      grade.right && !counts(id) ? { ...grade, right: false, value: '' } : grade,
    ]),
  );
}

export function gradeSheet(
  { folder, sheet }: CatalogEntry,
  answers: HandedSheet,
  report: (remark: Text) => void,
): SheetGrade {
  const cells = cellsOf(sheet);
  const grades = new Map<string, CellGrade>();
  const unknown: string[] = [];
  const unjudged: string[] = [];
  for (const [id, { attempts, hints, shown }] of Object.entries(answers)) {
    const cell = cells.find((known) => known.id === id);
    if (!cell) {
      unknown.push(id);
      continue;
    }
    // Earlier attempts only add to the list of mistakes, which is not worth a trial each.
    const wanted = cell.kind === 'program' ? attempts.slice(-1) : attempts;
    const judged = wanted.map((attempt) => judge(folder, cell, attempt));
    if (judged.includes(null)) unjudged.push(id);
    const { right = false, value = '' } = judged.at(-1) ?? {};
    const misses = judged.flatMap((one) => (one && !one.right ? [one] : []));
    grades.set(id, { right, value, hints, shown, misses });
  }
  if (unknown.length > 0) report(REMARKS.unknownCells(sheet.id, unknown));
  if (unjudged.length > 0) report(REMARKS.unjudgedCells(sheet.id, unjudged));
  return inOrder(cells, grades);
}
