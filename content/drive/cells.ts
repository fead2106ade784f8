// The steps that every adjustment has: read, judge, adjust, read again. A reading is held against
// the drive as it is at that moment, since the learner may have turned anything.
import {
  type Cell,
  choice,
  type Condition,
  done,
  type ListTask,
  meterVolts,
  predict,
  quantity,
  type Text,
} from '$lib/course';
import { type Answer, squeezed } from '$lib/course/answers/answer';
import type { Unit } from '$lib/course/answers/numbers';
import { judgeText } from '$lib/course/cells';
import { unmet } from '$lib/course/measurements';
import { MISSES } from '$lib/course/misses';
import { decimal } from '$lib/course/text';
import { IN_ADJUSTMENT } from '$lib/floppy/service/adjustments';
import {
  limitsOf,
  type Quantity,
  quantitiesOf,
  QUANTITY_UNITS,
  type ServicedDrive,
  withinLimits,
} from '$lib/floppy/service/quantities';
import { condition } from '../fdc/conditions';
import { isModel } from './conditions';

type Item = ListTask['items'][number];

/** A quantity of a drive, as that came to the workshop. */
export interface Subject {
  readonly drive: ServicedDrive;
  readonly quantity: Quantity;
}

/** How a quantity is measured. */
export interface Check extends Subject {
  readonly label: Text;
  /** How far a fair reading may be off, in the quantity's unit. */
  readonly tolerance: number;
  readonly when: readonly Condition[];
  readonly where: readonly string[];
}

function percent(right: number, tolerance: number): Answer {
  return {
    entry: { by: 'typing', unit: '%' },
    solution: decimal(right, '%'),
    format: { de: 'Schreibe eine Zahl in Prozent.', en: 'Write a number in per cent.' },
    accepts(text) {
      const digits = /^(\d+(?:[.,]\d*)?)%?$/.exec(squeezed(text))?.[1];
      return digits === undefined
        ? undefined
        : Math.abs(Number(digits.replace(',', '.')) - right) <= tolerance;
    },
  };
}

function answerFor(check: Check, drive: ServicedDrive): Answer {
  const value = Number(
    quantitiesOf(drive)[check.quantity].toPrecision(check.quantity === 'period' ? 4 : 3),
  );
  const unit = QUANTITY_UNITS[check.quantity];
  return unit === '%'
    ? percent(value, check.tolerance)
    : quantity(value, unit as Unit, check.tolerance);
}

/** `shown` is the drive whose value "show me" names. */
function readOff(check: Check, shown: ServicedDrive, more: readonly Condition[]): Cell {
  const { entry, solution } = answerFor(check, shown);
  const conditions = [isModel(check.drive.model), ...check.when, ...more];
  const misread = check.where.includes('scope')
    ? MISSES.misread
    : { de: 'Die Anzeige zeigt etwas anderes.', en: 'The display shows something else.' };
  return {
    kind: 'measure',
    entry,
    solution,
    where: check.where,
    judge({ text = '', situation }) {
      const typed = judgeText(answerFor(check, situation?.drives.A ?? shown), text, {
        miss: misread,
      });
      if (typed.void || !situation) return { ...typed, right: false };
      const miss = unmet(conditions, situation);
      return miss ? { right: false, value: typed.value, miss } : typed;
    },
  };
}

export const inLimits = (...quantities: Quantity[]): Condition =>
  condition(({ drives }) => quantities.every((name) => withinLimits(drives.A, name)), {
    de: 'Das Laufwerk liegt noch außerhalb der Toleranz.',
    en: 'The drive is still outside its limits.',
  });

export const firstReading = (id: string, check: Check): Item => ({
  id,
  label: check.label,
  cell: readOff(check, check.drive, []),
});

/** Counts only on a drive that is within the limits. */
export const finalReading = (id: string, check: Check, ...more: Condition[]): Item => ({
  id,
  label: check.label,
  cell: readOff(check, { ...check.drive, adjustments: IN_ADJUSTMENT }, [
    inLimits(check.quantity),
    ...more,
  ]),
});

/** Filled by the multimeter. */
export function voltsAt(
  point: string,
  { drive, quantity: name }: Subject,
  when: readonly Condition[],
): Cell {
  const cellFor = (measured: ServicedDrive): Cell =>
    meterVolts(point, Number(quantitiesOf(measured)[name].toFixed(2)), { when });
  return {
    ...cellFor(drive),
    judge: (attempt) => cellFor(attempt.situation?.drives.A ?? drive).judge(attempt),
  };
}

const VERDICTS = {
  low: { de: 'zu klein', en: 'too low' },
  within: { de: 'in Ordnung', en: 'in order' },
  high: { de: 'zu groß', en: 'too high' },
};

function limitText({ drive, quantity: name }: Subject): Text {
  const { least, most } = limitsOf(drive.model)[name]!;
  const unit = QUANTITY_UNITS[name];
  const [from, to] = [least, most].map((value) => String(value).replace('.', ','));
  if (least === undefined)
    return {
      de: `Erlaubt sind höchstens ${to} ${unit}.`,
      en: `At most ${most} ${unit} is allowed.`,
    };
  if (most === undefined)
    return {
      de: `Verlangt sind mindestens ${from} ${unit}.`,
      en: `At least ${least} ${unit} is required.`,
    };
  return {
    de: `Erlaubt sind ${from} bis ${to} ${unit}.`,
    en: `${least} to ${most} ${unit} is allowed.`,
  };
}

/** The verdict on the drive as it came. */
export function verdictOn(subject: Subject): Cell {
  const { drive, quantity: name } = subject;
  const { least = -Infinity } = limitsOf(drive.model)[name]!;
  const outside = quantitiesOf(drive)[name] < least ? 'low' : 'high';
  const answer = choice(VERDICTS, withinLimits(drive, name) ? 'within' : outside);
  return predict(answer, { miss: limitText(subject) });
}

export const verdict = (id: string, subject: Subject): Item => ({
  id,
  label: { de: 'Vor dem Abgleich ist dieser Wert …', en: 'Before any adjustment, this value is …' },
  cell: verdictOn(subject),
});

/** A step that is ticked off when the bench meets the conditions. */
export const step = (
  id: string,
  label: Text,
  conditions: readonly Condition[],
  ...where: string[]
): Item => ({ id, label, cell: done(conditions, { where }) });

/** Ticked off once the quantities are within their limits, with the measurement set up. */
export const adjust = (label: Text, adjuster: string, check: Check, ...others: Quantity[]): Item =>
  step(
    'turn',
    label,
    [isModel(check.drive.model), ...check.when, inLimits(check.quantity, ...others)],
    `adjuster ${adjuster}`,
  );

export const TITLES = {
  setUp: { de: 'Die Messung aufbauen', en: 'Set up the measurement' },
  measure: { de: 'Messen und beurteilen', en: 'Measure and judge' },
  adjust: { de: 'Abgleichen und nachmessen', en: 'Adjust and measure again' },
  think: { de: 'Weitergedacht', en: 'Think it through' },
} as const;
