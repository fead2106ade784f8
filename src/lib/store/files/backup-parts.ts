// The rows of a backup. Each is tried as the site will use it, and throws if it would not work.
import * as v from 'valibot';
import { situationOf } from '$lib/bench/situation';
import { type BenchSnapshot, restoreBench } from '$lib/bench/snapshot';
import { marksOfWork } from '$lib/course/repair/work';
import { MS } from '$lib/sim/time';
import { cellOf } from '../merge/histories';
import type { Row, WorkTable } from '../merge/work';
import { unpackTrack } from '../track-codec';
import { inflateUpTo } from './bench-bytes';
import { CELL_RECORD, EXERCISE_WORK } from './records';

/** In bytes. That is a million flux changes; a formatted track has forty thousand. */
const TRACK_LIMIT = 4 * 1024 * 1024;

const ID = v.pipe(v.string(), v.nonEmpty());
const NUMBER = v.pipe(v.number(), v.finite());
/** A date that can be shown. */
const MOMENT = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));
const PLACE = {
  cylinder: v.pipe(v.number(), v.minValue(0), v.maxValue(255), v.multipleOf(0.5)),
  side: v.picklist([0, 1]),
};
const IN_DRIVE = v.nullable(v.object({ id: v.string(), recording: NUMBER }));

const BENCH = v.object({
  place: ID,
  touchedAt: MOMENT,
  snapshot: v.looseObject({ diskettes: v.object({ A: IN_DRIVE, B: IN_DRIVE }) }),
});

const TRACK = v.object({
  diskette: ID,
  ...PLACE,
  flux: v.instance(Uint8Array),
  lay: v.optional(
    v.object({ offset: NUMBER, azimuth: NUMBER, width: NUMBER, fringe: v.boolean() }),
  ),
});

export const ROW_READERS: { readonly [Name in WorkTable]: (data: unknown) => Row<Name> } = {
  answers(data) {
    const row = {
      ...v.parse(v.object({ sheet: ID, cell: ID }), data),
      ...v.parse(CELL_RECORD, data),
    };
    const cell = cellOf(row);
    for (const attempt of row.attempts) cell?.judge(attempt);
    return row;
  },

  visits: v.parser(v.object({ sheet: ID, at: MOMENT })),

  benches(data) {
    const row = v.parse(BENCH, data);
    const snapshot = row.snapshot as unknown as BenchSnapshot;
    const bench = restoreBench(structuredClone(snapshot));
    bench.run(1 * MS);
    situationOf(bench);
    return { ...row, snapshot };
  },

  diskettes: v.parser(
    v.object({
      id: ID,
      label: v.string(),
      writeProtected: v.boolean(),
      scratches: v.optional(v.array(v.object({ ...PLACE, cylinder: NUMBER, position: NUMBER }))),
      patterns: v.optional(v.array(v.object(PLACE))),
    }),
  ),

  tracks(data) {
    const row = v.parse(TRACK, data);
    inflateUpTo(row.flux.subarray(1), TRACK_LIMIT);
    unpackTrack(row.flux);
    return row;
  },

  programs: v.parser(
    v.object({
      id: ID,
      name: v.string(),
      source: v.string(),
      breakpoints: v.array(NUMBER),
      task: v.optional(v.string()),
      openedAt: MOMENT,
    }),
  ),

  exercises(data) {
    const { exercise, steps } = v.parse(EXERCISE_WORK, data);
    marksOfWork({ exercise, steps });
    return { id: exercise.id, exercise, steps, ...v.parse(v.object({ changedAt: MOMENT }), data) };
  },

  assignments: v.parser(
    v.object({
      id: ID,
      title: v.string(),
      sheets: v.array(v.string()),
      exercises: v.array(v.string()),
      hints: v.boolean(),
      acceptedAt: MOMENT,
    }),
  ),
};
