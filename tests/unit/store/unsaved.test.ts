import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { benchTopic, benchWrite, boxWrites } from '$lib/store/bench-writes';
import { Database } from '$lib/store/database';
import { faultOf } from '$lib/store/faults';
import { LearnerStore } from '$lib/store/learner-store';
import { Lease } from '$lib/store/lease';
import { Reader } from '$lib/store/reader';
import { deleteLearner, freeId, tidyName } from '$lib/store/roster';
import { unpackTrack } from '$lib/store/track-codec';
import { UnreadTopics } from '$lib/store/unread';
import { WriteQueue } from '$lib/store/write-queue';

const open = (name) => new LearnerStore(new Database(`unsaved ${name}`));
const bench = (place, touchedAt) => benchWrite({ place, touchedAt, snapshot: {} });
const track = (cylinder) => ({ diskette: '1', cylinder, side: 0, flux: Uint8Array.of(1) });

test('a reader sees the latest unsaved writes on top of what is stored', async () => {
  const store = open('overlay');
  for (const { save } of boxWrites({ tracks: [track(0), track(1)] })) await save(store);
  const queue = new WriteQueue();
  for (const changes of [{ tracks: [track(2), track(3)] }, { goneTracks: [track(0), track(2)] }])
    for (const write of boxWrites(changes)) queue.add(write);
  expect(queue.waiting).toHaveLength(3);

  const reader = new Reader(queue, new UnreadTopics());
  const seen = await reader.read(store, true, (copy) => copy.loadBox());
  expect(seen.tracks).toMatchObject([track(1), track(3)]);
  expect((await store.loadBox()).tracks).toMatchObject([track(0), track(1)]);
});

test('a bench that could not be read is not written over, unless there was none', async () => {
  const store = open('blind');
  await bench('old', 1).save(store);
  const unread = new UnreadTopics();
  const reader = new Reader(new WriteQueue(), unread);
  for (const place of ['old', 'new'])
    await reader.readBlind(1, (copy) => copy.loadBench(place), benchTopic(place));
  await unread.makeUp(store);
  expect(unread.objectionTo(bench('old', 2))).toMatchObject({ cause: 'unread' });
  expect(unread.objectionTo(bench('new', 2))).toBeUndefined();
});

test('only the tab that holds the lease and has read the latest work may write', async () => {
  const store = open('lease');
  const [first, second] = [new Lease(), new Lease()];
  await second.noteRevision(store);
  await first.take(store);
  expect(await first.commit(store, [bench('free', 1)])).toBe('stored');
  await second.take(store);
  expect(await first.commit(store, [bench('free', 2)])).toBe('refused');
  expect(await second.commit(store, [bench('free', 3)])).toBe('refused');
  expect(await store.loadBench('free')).toMatchObject({ touchedAt: 1 });
});

test('an open tab cannot bring a deleted learner back, and nobody gets their id', async () => {
  const store = open('deleted');
  const { database } = store;
  const lease = new Lease();
  await lease.take(store);
  await lease.commit(store, [bench('free', 1)]);
  await deleteLearner(database, 1);
  expect(await lease.commit(store, [bench('free', 2)])).toBe('refused');
  expect(await database.benches.count()).toBe(0);
  await deleteLearner(database, 2);
  expect(await freeId(database)).toBe(4);
});

test('a track from a newer version is named as the cause', async () => {
  const fault = await Promise.resolve(Uint8Array.of(2)).then(unpackTrack).catch(faultOf);
  expect(fault.cause).toBe('newer');
});

test('a name is one line of at most 40 characters', () => {
  expect(tidyName(' =1+1<b>\n\u0000x ')).toBe('=1+1<b> x');
  expect(tidyName('🔧'.repeat(50))).toBe('🔧'.repeat(40));
});
