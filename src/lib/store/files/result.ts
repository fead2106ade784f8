// The result file. docs/results.md describes it.
import * as v from 'valibot';
import type { Situation } from '$lib/bench/situation';
import type { HandedExercise, Result } from '$lib/course/class/result';
import { type FileFormat, readJsonFile, writeJsonFile } from './json-file';
import { EXERCISE_WORK } from './records';
import { PartsWriter, readParts } from './result-parts';

const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(1_000_000_000));
const NAME = v.pipe(v.string(), v.maxLength(500));
const list = <T extends v.GenericSchema>(item: T): v.GenericSchema<unknown, v.InferOutput<T>[]> =>
  v.pipe(v.array(item), v.maxLength(1000));

const ATTEMPT = v.object({
  text: v.optional(v.string()),
  situation: v.optional(COUNT),
  seed: v.optional(v.number()),
});

const CONTENTS = v.object({
  learner: v.object({ uid: v.pipe(NAME, v.nonEmpty()), name: NAME }),
  date: v.pipe(
    v.string(),
    v.isoTimestamp(),
    v.check((date) => !Number.isNaN(Date.parse(date))),
  ),
  assignments: list(
    v.object({
      id: v.string(),
      title: NAME,
      sheets: list(v.string()),
      exercises: list(v.string()),
      hints: v.boolean(),
    }),
  ),
  answers: v.record(
    v.string(),
    v.record(v.string(), v.object({ attempts: list(ATTEMPT), hints: COUNT, shown: v.boolean() })),
  ),
  exercises: list(v.object({ catalogue: v.nullable(v.number()), work: EXERCISE_WORK })),
  parts: v.array(v.unknown()),
});

const FORMAT: FileFormat<v.InferOutput<typeof CONTENTS>> = {
  kind: 'mfa-lab-result',
  version: 1,
  schema: CONTENTS,
};

/** Changes the situation of every attempt and every proof, on the way into a file or out of it. */
function withSituations(result: Result, change: (situation: never) => unknown): Result {
  const changed = <T extends object>(holder: T): T =>
    'situation' in holder && holder.situation !== undefined
      ? { ...holder, situation: change(holder.situation as never) }
      : holder;
  const each = <T>(record: Readonly<Record<string, T>>, map: (value: T) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
  return {
    ...result,
    answers: each(result.answers, (sheet) =>
      each(sheet, (cell) => ({ ...cell, attempts: cell.attempts.map(changed) })),
    ),
    exercises: result.exercises.map((work) => ({ ...work, steps: work.steps.map(changed) })),
  };
}

export function writeResult(result: Result): string {
  const writer = new PartsWriter();
  const packed = withSituations(result, (situation: Situation) => writer.add(situation));
  const exercises = packed.exercises.map(({ catalogue, ...work }) => ({ catalogue, work }));
  return writeJsonFile(FORMAT, { ...packed, exercises, parts: writer.parts });
}

/** Throws a `BenchError` that names the file and the cause. */
export function readResult(name: string, bytes: Uint8Array): Result {
  const contents = readJsonFile(FORMAT, name, bytes);
  const { learner, date, assignments } = contents;
  const answers = contents.answers as Result['answers'];
  const exercises = contents.exercises.map(({ catalogue, work }): HandedExercise => ({
    ...work,
    catalogue,
  }));
  const parts = readParts(contents.parts);
  // An empty situation cannot be judged, and so the grader reports a lost part.
  const unpack = (number: number): unknown => parts[number] ?? {};
  return withSituations({ learner, date, assignments, answers, exercises }, unpack);
}
