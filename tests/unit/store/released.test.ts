// What a released version stored must open whole. A fixture is never made again: a new version of
// the database adds one, with tests/fixtures/make.js.
// Each is the schema and the rows, in V8's serialisation, gzipped.
import 'fake-indexeddb/auto';
import { readdirSync, readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import { Dexie } from 'dexie';
import { beforeAll, describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { restoreBench } from '$lib/bench/snapshot';
import { findSheet } from '$lib/course/catalog';
import { cellsOf, marksOf } from '$lib/course/grading';
import { marksOfWork } from '$lib/course/repair/work';
import { decodeTrack } from '$lib/floppy/sectors';
import { loadAssignments } from '$lib/store/assignments';
import { Database } from '$lib/store/database';
import { TrackedBox } from '$lib/store/diskette-changes';
import { LearnerStore } from '$lib/store/learner-store';
import { play, printed } from '../support/script';

describe.each(readdirSync('tests/fixtures').filter((name) => name.startsWith('database-')))(
  '%s',
  (name) => {
    const store = new LearnerStore(new Database(name));
    const openBench = async (place) =>
      restoreBench((await store.loadBench(place)).snapshot, {
        box: new TrackedBox(await store.loadBox()).box,
      });

    beforeAll(async () => {
      const { version, schema, rows } = deserialize(
        gunzipSync(readFileSync(`tests/fixtures/${name}`)),
      );
      const old = new Dexie(name);
      old.version(version).stores(schema);
      for (const table of old.tables) await table.bulkPut(rows[table.name]);
      old.close();
    });

    test('earns the marks that it earned then', async () => {
      const { answers } = await store.loadProgress();
      const marks = (id) => marksOf(cellsOf(findSheet(id).sheet), answers[id]);
      expect(marks('a6.3')).toMatchObject({ earned: 1, shown: 1 });
      expect(marks('a6.22')).toMatchObject({ earned: 1, shown: 0 });
    });

    test('has the card on the bench with its key held and its probe on', async () => {
      const bench = await openBench('a6.3');
      expect(situationOf(bench).probe).toMatchObject({ point: 'IC2.6', level: 'H' });
      expect(printed('release IOW\nprint level IC2.6', bench)).toEqual(['L']);
    });

    test('has the computer with its memory and its half-formatted diskette', async () => {
      const bench = await openBench('free');
      const sectors = decodeTrack(bench.rack.drives.A.diskette.track(1, 1));
      expect(sectors).toHaveLength(8);
      play('expect memory F700 12 34\nreset\nuntil "KMD >"', bench);
    });

    test.runIf(name !== 'database-1.bin')(
      'has the program, the job, the assignment and the second learner',
      async () => {
        expect(await store.loadPrograms()).toMatchObject([{ source: 'HLT\n', breakpoints: [1] }]);
        const [job] = await store.loadExercises();
        expect(marksOfWork(job)).toMatchObject({ hints: 1, over: false });
        expect(await loadAssignments(store)).toMatchObject([
          { sheets: ['a6.3'], exercises: [job.exercise.id], hints: false },
        ]);
        const { id, name } = await store.database.learners.toCollection().last();
        expect(name).toBe('=1+1<b>');
        const { answers } = await new LearnerStore(store.database, id).loadProgress();
        expect(marksOf(cellsOf(findSheet('a6.1').sheet), answers['a6.1']).earned).toBe(1);
      },
    );
  },
);
