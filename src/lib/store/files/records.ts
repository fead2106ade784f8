// The shape of a learner's records in a file. A `Situation` is taken as it comes, so whoever judges
// one from a file must expect that to fail.
import * as v from 'valibot';
import { SYMPTOMS } from '$lib/bench/faults/symptoms';
import type { CellRecord } from '$lib/course/grading';
import type { ExerciseWork } from '$lib/course/repair/work';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0));
const TEXT = v.union([v.string(), v.object({ de: v.string(), en: v.string() })]);

const ATTEMPT = v.looseObject({
  text: v.optional(v.string()),
  situation: v.optional(v.custom(isObject)),
  trial: v.optional(
    v.object({
      seed: v.number(),
      verdict: v.looseObject({ right: v.boolean(), value: TEXT, miss: v.optional(TEXT) }),
    }),
  ),
});

export const CELL_RECORD = v.object({
  attempts: v.array(ATTEMPT),
  hints: COUNT,
  shown: v.boolean(),
  draft: v.optional(v.string()),
}) as v.GenericSchema<unknown, CellRecord>;

export const EXERCISE_WORK = v.looseObject({
  exercise: v.object({
    id: v.string(),
    level: v.picklist([1, 2, 3]),
    seed: v.nullable(v.string()),
    defect: v.string(),
    job: v.picklist(['format', 'load']),
    symptom: v.picklist(SYMPTOMS),
    complaint: v.optional(v.string()),
  }),
  steps: v.array(
    v.looseObject({
      kind: v.picklist(['measured', 'named', 'mended', 'hint', 'proved', 'gave-up']),
    }),
  ),
}) as unknown as v.GenericSchema<unknown, ExerciseWork>;
