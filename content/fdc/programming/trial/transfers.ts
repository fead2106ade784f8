// The trials that move data between the memory and the diskette.
import type { Bench } from '$lib/bench/bench';
import { peek } from '$lib/bench/debugger';
import { layTrack, SECTOR_NUMBERS, type TrackPlan } from '$lib/bench/script/lay-track';
import { STATUS } from '$lib/chips/fd1793';
import type { Text } from '$lib/course';
import type { Trial } from '$lib/course/trials';
import { decodeTrack } from '$lib/floppy/sectors';
import { BUFFER, SECTOR } from '../benches';
import { MISSES } from './misses';
import { type Observation, prepare, randomBytes, runProgram, store, verdictOf } from './run';

export type Method = 'polling' | 'wait port';

/** Without its four flag bits. */
export const COMMANDS = { 'READ SECTOR': 0x80, 'WRITE SECTOR': 0xa0, 'WRITE TRACK': 0xf0 };
const FLAG_BITS = 0x0f;

export const lostData = ({ transfer }: Observation): boolean =>
  ((transfer?.status ?? 0) & STATUS.lostData) !== 0;

/** What is amiss before the first byte moves. */
export function setUpMiss(
  { transfer, unfinished }: Observation,
  name: keyof typeof COMMANDS,
  { cylinder, side }: TrackPlan,
): Text | null {
  if (!transfer) return unfinished ?? MISSES.noCommand(name);
  const { command, status, sector } = transfer;
  if ((command & ~FLAG_BITS) !== COMMANDS[name]) return MISSES.wrongCommand(command, name);
  if (status & STATUS.notReady) return MISSES.notReady;
  if (transfer.cylinder !== cylinder) return MISSES.wrongTrack(transfer.cylinder, cylinder);
  if (transfer.side !== side) return MISSES.wrongSide(transfer.side, side);
  if (name !== 'WRITE TRACK' && sector !== SECTOR) return MISSES.wrongSector(sector, SECTOR);
  return status & STATUS.recordNotFound ? MISSES.notFound : null;
}

export function methodMiss({ waited }: Observation, method: Method): Text | null {
  if (method === 'polling') return waited ? MISSES.usesWaitPort : null;
  return waited ? null : MISSES.shunsWaitPort;
}

/** How many bytes agree from the start. */
function agreeing(found: Uint8Array, wanted: Uint8Array): number {
  const first = wanted.findIndex((byte, index) => byte !== found[index]);
  return first < 0 ? wanted.length : first;
}

/** Fills the track and the buffer with different noise. */
function prepareSectors(
  bench: Bench,
  plan: TrackPlan,
  seed: number,
): { sectors: Uint8Array[]; buffer: Uint8Array } {
  const noise = randomBytes(seed);
  const sectors: Uint8Array[] = [];
  layTrack(prepare(bench), plan, (sector, size) => (sectors[sector] = noise(size)));
  const buffer = noise(sectors[SECTOR].length);
  store(bench, BUFFER, buffer);
  return { sectors, buffer };
}

/** With `expecting: 'loss'` it is an experiment, which succeeds when the program is too slow. */
export function readSector(
  plan: TrackPlan,
  method: Method,
  expecting: 'data' | 'loss' = 'data',
): Trial {
  return (bench, source, seed) => {
    const wanted = prepareSectors(bench, plan, seed).sectors[SECTOR];
    return runProgram(bench, source, (seen) => {
      const found = peek(bench.rack, BUFFER, wanted.length);
      const count = agreeing(found, wanted);
      const early = setUpMiss(seen, 'READ SECTOR', plan);
      if (early) return verdictOf(early);
      if (lostData(seen)) {
        return expecting === 'loss' && count > 0
          ? verdictOf(methodMiss(seen, method), MISSES.lostAfter(count))
          : verdictOf(MISSES.lostData(count));
      }
      const wrongByte =
        count < wanted.length
          ? MISSES.wrongInMemory(BUFFER + count, found[count], wanted[count])
          : null;
      const tooFast = expecting === 'loss' ? MISSES.keepsUp : null;
      return verdictOf(seen.unfinished ?? wrongByte ?? methodMiss(seen, method) ?? tooFast);
    });
  };
}

/** What can be read from the track in drive A, by sector number. */
export function readBack({ rack }: Bench, plan: TrackPlan): Map<number, Uint8Array> {
  const sound = decodeTrack(rack.drives.A.diskette!.track(plan.cylinder, plan.side)).filter(
    ({ idCrcGood, dataCrcGood, encoding }) =>
      idCrcGood && dataCrcGood && encoding === plan.encoding,
  );
  return new Map(sound.map(({ sector, data }) => [sector, data!]));
}

export function sectorsMiss(
  found: Map<number, Uint8Array>,
  wanted: (sector: number) => Uint8Array,
): Text | null {
  const bad = SECTOR_NUMBERS.find((sector) => found.get(sector)?.join() !== wanted(sector).join());
  return bad === undefined ? null : MISSES.badSector(bad);
}

export function writeSector(plan: TrackPlan, method: Method): Trial {
  return (bench, source, seed) => {
    const { sectors, buffer } = prepareSectors(bench, plan, seed);
    return runProgram(bench, source, (seen) => {
      const track = readBack(bench, plan);
      const found = track.get(SECTOR);
      const count = found ? agreeing(found, buffer) : 0;
      const wrongByte =
        found && count < buffer.length
          ? MISSES.wrongInSector(count, found[count], buffer[count])
          : null;
      return verdictOf(
        setUpMiss(seen, 'WRITE SECTOR', plan) ??
          (lostData(seen) ? MISSES.lostData(count) : null) ??
          seen.unfinished ??
          wrongByte ??
          sectorsMiss(track, (sector) => (sector === SECTOR ? buffer : sectors[sector])) ??
          methodMiss(seen, method),
      );
    });
  };
}
