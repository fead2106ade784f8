import 'fake-indexeddb/auto';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { verdictOn } from '$lib/course/grading';
import { exerciseAt } from '$lib/course/repair/exercise';
import { marksOfWork } from '$lib/course/repair/work';
import { Database } from '$lib/store/database';
import { TrackedBox } from '$lib/store/diskette-changes';
import { readBackup, writeBackup } from '$lib/store/files/backup';
import { fingerprint } from '$lib/store/files/backup-packing';
import { LearnerStore } from '$lib/store/learner-store';
import { cellOf, mergeAnswer, mergeExercise } from '$lib/store/merge/histories';
import { planMerge } from '$lib/store/merge/plan';
import { loadResidents, restore, suggestChoices } from '$lib/store/merge/restore';
import { NO_WORK, putWork } from '$lib/store/merge/work';
import { packTrack } from '$lib/store/track-codec';
import { play } from '../support/script';

const FIXTURE = readFileSync('tests/fixtures/backup-1.json');
const [ADA] = (await readBackup('ada.json', FIXTURE)).learners;
const SNAPSHOT = saveBench(new Bench());
const read = async (text) => (await readBackup('b.json', Buffer.from(text))).learners;
const work = (tables) => ({ ...NO_WORK, ...tables });

/** The right answer is 3. */
const answer = (texts, more = {}) => ({
  sheet: 'a6.14',
  cell: 'divider.mhz4.pin',
  attempts: texts.map((text) => ({ text })),
  hints: 0,
  shown: false,
  ...more,
});
const isRight = (row) => verdictOn(cellOf(row), row)?.right ?? false;
const textsOf = ({ attempts }) => attempts.map(({ text }) => text);
const program = (id, source, task?) => ({
  id,
  name: id,
  source,
  breakpoints: [],
  task,
  openedAt: 1,
});
const box = (contents) => ({
  diskettes: Object.keys(contents).map((id) => ({ id, label: '', writeProtected: false })),
  tracks: Object.entries(contents).map(([diskette, flux]) => {
    return { diskette, cylinder: 0, side: 0, flux: packTrack(Uint32Array.of(flux)) };
  }),
});
const bench = (place, touchedAt, id) => ({
  place,
  touchedAt,
  snapshot: { ...SNAPSHOT, diskettes: { A: { id, recording: 1 }, B: null } },
});

let browsers = 0;
async function browserWith(own = NO_WORK, name = '') {
  const database = new Database(`backup-${browsers++}`);
  await database.learners.add({ id: 1, uid: 'here', name });
  await putWork(database, 1, own);
  const everything = () => loadResidents(database);
  const take = async (file, choices?) => {
    await restore(
      new LearnerStore(database),
      file,
      choices ?? suggestChoices(file, await everything()),
    );
    return everything();
  };
  return { everything, take };
}

describe('the file', () => {
  test.each(readdirSync('tests/fixtures').filter((name) => name.startsWith('backup-')))(
    '%s, as a released version wrote it, opens whole',
    async (name) => {
      const [learner] = await read(readFileSync(`tests/fixtures/${name}`));
      const { answers, benches, programs, exercises, assignments } = learner.work;
      expect(learner).toMatchObject({ name: 'Jörg', damaged: [] });
      expect(answers.filter(isRight)).toHaveLength(2);
      expect([programs.length, exercises.length, assignments.length]).toEqual([1, 1, 1]);
      const free = benches.find(({ place }) => place === 'free').snapshot;
      const restored = restoreBench(free, { box: new TrackedBox(learner.work).box });
      expect(situationOf(restored).drives.A.diskette.recordedTracks).toBeGreaterThan(0);
      play('expect memory F700 12 34', restored);
    },
  );

  test('brings everything to a fresh browser, own ROM and all, and comes back the same', async () => {
    const snapshot = { ...SNAPSHOT, ownRom: Uint8Array.from({ length: 2048 }, (_, at) => at) };
    const benches = [{ place: 'a6.1', touchedAt: 1, snapshot }, ...ADA.work.benches];
    const original = { uid: 'u', name: 'Jörg', work: { ...ADA.work, benches } };
    const restored = await (await browserWith()).take(await read(writeBackup([original])));
    expect(fingerprint(restored)).toBe(fingerprint([{ ...original, id: 1 }]));
    expect(restored[0].work.benches[0].snapshot.ownRom).toEqual(snapshot.ownRom);
  });

  const pretty = JSON.stringify(JSON.parse(String(FIXTURE)), null, 2).replaceAll('\n', '\r\n');
  test.each([
    ['pretty-printed with CRLF', Buffer.from(pretty)],
    ['with a byte-order mark', Buffer.from(`\ufeff${pretty}`)],
    ['as UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le')],
    ['as big-endian UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le').swap16()],
  ])('reads the same %s', async (_, bytes) => {
    expect(fingerprint(await read(bytes))).toBe(fingerprint([ADA]));
  });

  const changed = (changes) => JSON.stringify({ ...JSON.parse(pretty), ...changes });
  test.each([
    [/cut short/, FIXTURE.subarray(0, 500)],
    [/not a backup/, '{"a":1}'],
    [/a result file/, changed({ format: 'mfa-lab-result' })],
    [/newer version/, changed({ version: 2 })],
    [/damaged, at learners/, changed({ learners: [{}] })],
  ])('is refused with %s', async (cause, contents) => {
    await expect(read(contents)).rejects.toThrow(cause);
  });

  test('is not written if it could not be read', () => {
    expect(() => writeBackup([{ ...ADA, name: 'x'.repeat(64 * 2 ** 20) }])).toThrow(/64 MB/);
  });

  test('leaves out what is damaged or would not work, and names it', async () => {
    const { tracks, benches, answers } = ADA.work;
    const broken = {
      ...ADA.work,
      tracks: [{ ...tracks[0], flux: tracks[0].flux.slice(0, 20) }, ...tracks.slice(1)],
      benches: [
        { ...benches[0], place: 'x', snapshot: { ...SNAPSHOT, setup: { cards: 7 } } },
        ...benches,
      ],
      answers: [
        { ...answer([]), cell: 'oscillator.period', attempts: [{ text: '250', situation: {} }] },
        ...answers,
      ],
    };
    const file = JSON.parse(writeBackup([{ ...ADA, work: broken }]));
    const { programs } = file.learners[0].work;
    programs[0] = programs[0].slice(0, -4);
    const [{ work: rest, damaged }] = await read(JSON.stringify(file));
    expect(damaged).toEqual(['answers', 'benches', 'tracks', 'programs']);
    expect(fingerprint(rest)).toBe(
      fingerprint({ ...ADA.work, tracks: tracks.slice(1), programs: [] }),
    );
  });
});

describe('merging', () => {
  test('an answer keeps both histories, the better result, and the help that was had', () => {
    const [right, wrong] = [answer(['1', '3']), answer(['1', '2'], { hints: 2, shown: true })];
    for (const merged of [mergeAnswer(right, wrong), mergeAnswer(wrong, right)]) {
      expect(textsOf(merged)).toEqual(['1', '2', '3']);
      expect(merged).toMatchObject({ hints: 2, shown: true });
    }
  });

  test('a repair job keeps the hints of both sides, and stays given up', () => {
    const exercise = exerciseAt(new URLSearchParams('level=1&seed=k7mx'));
    const job = (...kinds) => ({
      id: exercise.id,
      exercise,
      changedAt: 1,
      steps: kinds.map((kind) => ({ kind })),
    });
    const merged = mergeExercise(job('gave-up'), job('hint', 'hint'));
    expect(marksOfWork(merged)).toMatchObject({ hints: 2, over: true });
    expect(mergeExercise(merged, job('hint', 'hint'))).toBe(merged);
  });

  test('a diskette that differs comes in as a copy, and its bench has the copy', () => {
    const file = work({ ...box({ 1: 20 }), benches: [bench('free', 5, '1')] });
    const { writes } = planMerge(work(box({ 1: 10, 2: 30 })), file);
    expect(writes).toMatchObject({ diskettes: [{ id: '3' }], tracks: [{ diskette: '3' }] });
    expect(writes.benches[0].snapshot.diskettes.A.id).toBe('3');
  });

  test('a second program for a task comes in as an ordinary one', () => {
    const [here, file] = ['NOP', 'HLT'].map((source) =>
      work({ programs: [program('a', source, 't')] }),
    );
    expect(planMerge(here, file).writes.programs).toEqual([program('a 2', 'HLT')]);
  });

  test('a bench that differs is replaced only on request, or if nobody has touched it', () => {
    const at = (touchedAt, id) => work({ benches: [bench('free', touchedAt, id)] });
    expect(planMerge(at(5, '1'), at(9, '2'))).toMatchObject({
      writes: { benches: [] },
      benchConflicts: [{ place: 'free', here: 5, file: 9 }],
    });
    expect(planMerge(at(5, '1'), at(9, '2'), ['free']).writes.benches).toHaveLength(1);
    expect(planMerge(at(0, '1'), at(9, '2')).writes.benches).toHaveLength(1);
  });

  test("someone else's backup becomes a learner of its own, once", async () => {
    const { take } = await browserWith(work({ answers: [answer(['1'])] }), 'Jörg');
    const once = await take([ADA]);
    expect(once.map(({ uid, work }) => [uid, work.answers.length])).toEqual([
      ['here', 1],
      [ADA.uid, ADA.work.answers.length],
    ]);
    expect(fingerprint(await take([ADA]))).toBe(fingerprint(once));
    const apart = await take([ADA], [{ target: 'new', benchesFromFile: [] }]);
    expect(new Set(apart.map(({ uid }) => uid)).size).toBe(3);
  });

  test('a failure half way changes nothing', async () => {
    const { take, everything } = await browserWith();
    const before = await everything();
    const unstorable = { uid: 'u', name: '', work: work({ visits: [{ at: 1 }] }) };
    await expect(take([ADA, unstorable])).rejects.toThrow();
    expect(await everything()).toEqual(before);
  });

  test('nothing of either side is lost, and a second import changes nothing', async () => {
    const some = (...values) => fc.constantFrom(...values);
    const side = fc
      .record({
        texts: fc.array(some('1', '2', '4'), { maxLength: 3 }),
        solved: fc.boolean(),
        help: fc.record({ hints: fc.nat(3), shown: fc.boolean() }),
        fluxes: fc.dictionary(some('1', '2', '3', '10'), some(7, 8, 9)),
        sources: fc.dictionary(some('a', 'a 2', 'b'), some('NOP', 'HLT', 'RET')),
      })
      .map(({ texts, solved, help, fluxes, sources }) =>
        work({
          answers: [answer(solved ? [...texts, '3'] : texts, help)],
          programs: Object.entries(sources).map(([id, source]) => program(id, source)),
          ...box(fluxes),
        }),
      );
    const holds = (all, part) => {
      const count = (list, item) => list.filter((other) => other === item).length;
      for (const item of part) expect(count(all, item)).toBeGreaterThanOrEqual(count(part, item));
    };
    const property = fc.asyncProperty(side, side, async (here, theirs) => {
      const { take } = await browserWith(here);
      const file = [{ uid: 'here', name: '', work: theirs }];
      const once = await take(file);
      const {
        answers: [merged],
        tracks,
        programs,
      } = once[0].work;
      for (const {
        answers: [own],
        ...from
      } of [here, theirs]) {
        holds(textsOf(merged), textsOf(own));
        expect(merged.hints).toBeGreaterThanOrEqual(own.hints);
        expect(merged.shown || !own.shown).toBe(true);
        expect(isRight(merged) || !isRight(own)).toBe(true);
        holds(...[tracks, from.tracks].map((list) => list.map(({ flux }) => String(flux))));
        for (const { source } of from.programs)
          expect(programs).toContainEqual(expect.objectContaining({ source }));
      }
      expect(programs).toEqual(expect.arrayContaining(here.programs));
      expect(fingerprint(await take(file))).toBe(fingerprint(once));
    });
    await fc.assert(property, { seed: 8085, numRuns: 40 });
  });
});
