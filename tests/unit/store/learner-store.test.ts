import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { Database } from '$lib/store/database';
import { TrackedBox } from '$lib/store/diskette-changes';
import { LearnerStore } from '$lib/store/learner-store';
import { packTrack, unpackTrack } from '$lib/store/track-codec';
import { play, printed } from '../support/script';

const open = (name, learner) => new LearnerStore(new Database(name), learner);
const record = (text) => ({ attempts: [{ text }], hints: 1, shown: false });

test('answers and visits are there on the next day, for their own learner only', async () => {
  const store = open('answers');
  await store.saveCell('a6.2', 'number', record('AX'));
  await store.saveCell('a6.5', 'pin', record('14'));
  await store.saveVisit('a6.5', 99);
  await store.clearSheet('a6.5');
  expect(await open('answers').loadProgress()).toEqual({
    answers: { 'a6.2': { number: record('AX') } },
    visits: { 'a6.5': 99 },
  });
  expect(await open('answers', 2).loadProgress()).toEqual({ answers: {}, visits: {} });
});

test('a bench comes back with its diskette, its latches and its probe', async () => {
  const tracked = new TrackedBox({ diskettes: [], tracks: [] });
  const bench = play(
    'setup bench\ndisk A blank\ndisk A protect\naddress C1\ndata 5A\ntap IOW\nprobe MP.K',
    new Bench({ box: tracked.box }),
  );
  tracked.box.get('1').setTrack(3, 1, Uint32Array.of(10, 4010, 199_999_999));
  await open('bench').saveBench('free', 7, saveBench(bench), tracked.changes());

  const store = open('bench');
  const { box } = new TrackedBox(await store.loadBox());
  const restored = restoreBench((await store.loadBench('free')).snapshot, { box });
  expect(printed('data 00\npress IOR\nprint display', restored)).toEqual(['5A']);
  expect(restored.instruments.probe.point).toBe('MP.K');
  expect(restored.rack.drives.A.diskette.writeProtected).toBe(true);
  expect([...restored.rack.drives.A.diskette.track(3, 1)]).toEqual([10, 4010, 199_999_999]);
});

test('only what has changed is offered, and again until it has been stored', () => {
  const tracked = new TrackedBox({ diskettes: [], tracks: [] });
  const diskette = tracked.box.unwrap([]);
  diskette.setTrack(0, 0, Uint32Array.of(1));
  diskette.setTrack(1, 0, Uint32Array.of(2));
  expect(tracked.changes().tracks).toHaveLength(2);
  expect(tracked.changes().tracks).toHaveLength(2);
  tracked.confirm();
  diskette.setTrack(0, 0, null);
  diskette.setTrack(2, 1, Uint32Array.of(3));
  expect(tracked.changes()).toMatchObject({
    diskettes: [],
    tracks: [{ cylinder: 2, side: 1 }],
    goneTracks: [{ diskette: '1', cylinder: 0, side: 0 }],
  });
});

test('any track survives packing', () => {
  fc.assert(
    fc.property(fc.uint32Array({ max: 200e6, maxLength: 300 }), (track) => {
      expect(unpackTrack(packTrack(track.sort()))).toEqual(track);
    }),
    { seed: 1 },
  );
});

test('what a newer version stored is refused with a message', () => {
  expect(() => unpackTrack(Uint8Array.of(2, 0))).toThrow('newer version');
  expect(() => restoreBench({ ...saveBench(new Bench()), format: 2 })).toThrow('newer version');
});

test('repair jobs are kept by their id, and listed with the latest first', async () => {
  const job = (id, changedAt, steps = []) => ({ exercise: { id }, steps, changedAt });
  const store = open('exercises');
  await store.saveExercise(job('seed=a', 1));
  await store.saveExercise(job('seed=b', 2));
  await store.saveExercise(job('seed=a', 3, [{ kind: 'hint' }]));
  expect(await open('exercises').loadExercises()).toMatchObject([
    job('seed=a', 3, [{ kind: 'hint' }]),
    job('seed=b', 2),
  ]);
  expect(await open('exercises', 2).loadExercise('seed=a')).toBeUndefined();
});
