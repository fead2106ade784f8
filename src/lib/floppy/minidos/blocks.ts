// The sectors of a block, found and written as the controller does it.
import { CELLS_PER_BYTE } from '$lib/chips/recording/cells';
import { CRC_BYTES } from '$lib/chips/recording/crc';
import {
  GAP_2_BYTES,
  ID_FIELD_BYTES,
  PREAMBLE_BYTES,
  SYNC_BYTES,
} from '$lib/chips/recording/marks';
import type { Diskette } from '../diskette';
import { CELL_TIME } from '../format/sector';
import { type DecodedSector, decodeTrack, encodeTrack } from '../sectors';
import { firstFluxFrom, overwrite, type Track } from '../track';
import { refusal } from './errors';
import { placeOf, SECTOR_SIZE, SIZE_CODE } from './layout';

/** Data by sector number. */
export type SectorWrites = ReadonlyMap<number, Uint8Array>;

const BYTE_TIME = CELLS_PER_BYTE * CELL_TIME.mfm;
const MARK_TIME = (PREAMBLE_BYTES.mfm + SYNC_BYTES + 1) * BYTE_TIME;
/** The write gate opens this long after the ID mark, and stays open for one byte of gap. */
const GATE_DELAY = (ID_FIELD_BYTES + GAP_2_BYTES.mfm) * BYTE_TIME;
const TRAILING_GAP = 1;
const GATE_TIME = MARK_TIME + (SECTOR_SIZE + CRC_BYTES + TRAILING_GAP) * BYTE_TIME;

const decoded = new WeakMap<Track, readonly DecodedSector[]>();

/** Whatever is on the block's track, in any format. */
export function sectorsOn(diskette: Diskette, block: number): readonly DecodedSector[] {
  const { cylinder, side } = placeOf(block);
  const track = diskette.track(cylinder, side);
  if (!track) return [];
  if (!decoded.has(track)) decoded.set(track, decodeTrack(track));
  return decoded.get(track)!;
}

/** Like MINI-DOS, this does not compare the side in the ID field. */
export function findSector(
  diskette: Diskette,
  block: number,
  sector: number,
): DecodedSector | undefined {
  const { cylinder } = placeOf(block);
  return sectorsOn(diskette, block).find(
    (id) =>
      id.idCrcGood &&
      id.encoding === 'mfm' &&
      id.cylinder === cylinder &&
      id.sector === sector &&
      id.sizeCode === SIZE_CODE,
  );
}

/** Null if the sector is missing or damaged. The bytes are shared, and must not be changed. */
export function readSector(diskette: Diskette, block: number, sector: number): Uint8Array | null {
  const found = findSector(diskette, block, sector);
  return found?.dataCrcGood ? found.data : null;
}

/** Writes all of the sectors or none. Only their data fields change; all other flux stays. */
export function writeBlocks(diskette: Diskette, blocks: ReadonlyMap<number, SectorWrites>): void {
  const tracks = [...blocks].map(([block, writes]) => ({
    ...placeOf(block),
    track: rewrittenTrack(diskette, block, writes),
  }));
  for (const { cylinder, side, track } of tracks) diskette.setTrack(cylinder, side, track);
}

function rewrittenTrack(diskette: Diskette, block: number, writes: SectorWrites): Track | null {
  const { cylinder, side } = placeOf(block);
  const fields = encodeDataFields([...writes.values()]);
  return [...writes.keys()].reduce(
    (track, sector, index) => {
      const id = findSector(diskette, block, sector);
      if (!id) throw refusal('unwritable', block, sector);
      return overwrite(track, id.position + GATE_DELAY, GATE_TIME, fields[index]);
    },
    diskette.track(cylinder, side),
  );
}

/** The flux changes of each data field, from the opening of the write gate: cut from a scratch track. */
function encodeDataFields(contents: readonly Uint8Array[]): number[][] {
  const scratch = encodeTrack(
    contents.map((data) => ({ cylinder: 0, side: 0, sector: 0, sizeCode: SIZE_CODE, data })),
    { encoding: 'mfm', gap4a: null, gap1: 0, gap3: TRAILING_GAP },
  );
  return contents.map((_, index) => {
    const end = (index + 1) * (MARK_TIME + GATE_DELAY + GATE_TIME);
    const start = end - GATE_TIME;
    const field = scratch.subarray(firstFluxFrom(scratch, start), firstFluxFrom(scratch, end));
    return Array.from(field, (position) => position - start);
  });
}
