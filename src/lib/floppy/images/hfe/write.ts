// Version 1 at 250 kbit/s, which every emulator reads. An FM cell takes two of its cells.
import type { Diskette } from '../../diskette';
import { CELL_TIME } from '../../format/sector';
import { decodeTrack } from '../../sectors';
import { NOMINAL_RPM, type Track, TURN } from '../../track';
import { bytesOfText, concatenate } from '../bytes';
import type { Finding, Findings } from '../findings';
import { cylindersOf, SIDES } from '../reach';
import { fluxOf } from './cells';
import { BLANK, BLOCK, HALF_BLOCK, HEADER, LIST_ENTRY, offsetOf, SIGNATURE } from './fields';

const BIT_RATE = 250;
const CELL = CELL_TIME.mfm;
const CELLS_PER_TURN = TURN / CELL;
/** Room for a track that a slow drive has written. */
const MOST_CELLS = 1.1 * CELLS_PER_TURN;
const ENCODING = { mfm: 0, fm: 2 } as const;
const GENERIC_SHUGART = 7;
/** Also the value that turns the optional fields off and allows writing. */
const UNUSED = 0xff;
const LIST_BLOCK = 1;
/** The share of a flux change's distance from its cell that is held against the next one. */
const PHASE_MEMORY = 0.4;

const OFF_THE_GRID: Finding = {
  de: 'Sektoren mit ungleichmäßigem Takt lesen sich danach anders',
  en: 'Sectors with an uneven clock will read differently',
};

export function writeHfe(diskette: Diskette, losses: Findings): Uint8Array {
  const cylinders = cylindersOf(diskette);
  const list = new Uint8Array(BLOCK).fill(UNUSED);
  const entries = new DataView(list.buffer);
  let nextBlock = LIST_BLOCK + 1;
  const tracks = Array.from({ length: cylinders }, (_, cylinder) => {
    const sides = sidesOf(diskette, cylinder, losses);
    const blocks = interleave(sides);
    entries.setUint16(cylinder * LIST_ENTRY, nextBlock, true);
    entries.setUint16(cylinder * LIST_ENTRY + 2, SIDES * sides[0].length, true);
    nextBlock += blocks.length / BLOCK;
    return blocks;
  });
  return concatenate([headerOf(diskette, cylinders), list, ...tracks]);
}

function headerOf(diskette: Diskette, cylinders: number): Uint8Array {
  // Cylinder 0 is often FM on a diskette that is otherwise MFM.
  const [typical] = decodeTrack(diskette.track(1, 0));
  const header = new Uint8Array(BLOCK).fill(UNUSED);
  const words = new DataView(header.buffer);
  header.set(bytesOfText(SIGNATURE));
  header[HEADER.revision] = 0;
  header[HEADER.cylinders] = cylinders;
  header[HEADER.sides] = SIDES;
  header[HEADER.encoding] = ENCODING[typical?.encoding ?? 'mfm'];
  words.setUint16(HEADER.bitRate, BIT_RATE, true);
  words.setUint16(HEADER.rpm, NOMINAL_RPM, true);
  header[HEADER.interfaceMode] = GENERIC_SHUGART;
  header[HEADER.reserved] = 1;
  words.setUint16(HEADER.trackList, LIST_BLOCK, true);
  if (diskette.writeProtected) header[HEADER.writeAllowed] = 0;
  return header;
}

/** The format has one length for both sides. */
function sidesOf(diskette: Diskette, cylinder: number, losses: Findings): Uint8Array[] {
  const tracks = Array.from({ length: SIDES }, (_, side) => diskette.track(cylinder, side));
  const cells = tracks.map((track) => (track?.length ? cellsOf(track) : new Uint8Array()));
  const length = Math.max(...cells.map((bytes) => bytes.length)) || CELLS_PER_TURN / 8;
  return tracks.map((track, side) => {
    const bytes = new Uint8Array(length).fill(BLANK);
    bytes.set(cells[side]);
    const isExact = cells[side].length === length && track?.every(isOnGridOf(track));
    if (track && !isExact && !readsAlike(track, bytes)) {
      losses.note(OFF_THE_GRID, { cylinder, side });
    }
    return bytes;
  });
}

function isOnGridOf([first]: Track): (position: number) => boolean {
  return (position) => (position - first) % CELL === 0;
}

/** Counts cells from one flux change to the next, as each write has a phase and speed of its own. */
function cellsOf(track: Track): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(MOST_CELLS / 8));
  let cell = Math.floor(track[0] / CELL);
  let clock = track[0];
  for (const position of track) {
    const steps = Math.round((position - clock) / CELL);
    clock = position - PHASE_MEMORY * (position - clock - steps * CELL);
    cell += steps;
    if (cell < MOST_CELLS) bytes[cell >> 3] |= 1 << (cell & 7);
  }
  const cells = cell + Math.ceil((TURN - track[track.length - 1]) / CELL);
  return bytes.subarray(0, Math.ceil(cells / 8));
}

function readsAlike(track: Track, bytes: Uint8Array): boolean {
  const contentsOf = (flux: Track | null): string =>
    decodeTrack(flux)
      .filter(({ idCrcGood }) => idCrcGood)
      .map(({ sector, dataCrcGood, data }) => `${sector}:${dataCrcGood && data?.join()}`)
      .sort()
      .join();
  const timing = { cellTime: CELL, slowdown: 1, hasCommands: false };
  return contentsOf(track) === contentsOf(fluxOf(bytes, timing, () => {}));
}

function interleave(sides: readonly Uint8Array[]): Uint8Array {
  const blocks = new Uint8Array(Math.ceil(sides[0].length / HALF_BLOCK) * BLOCK).fill(BLANK);
  for (const [side, bytes] of sides.entries()) {
    for (let index = 0; index < bytes.length; index += HALF_BLOCK) {
      blocks.set(bytes.subarray(index, index + HALF_BLOCK), offsetOf(side, index));
    }
  }
  return blocks;
}
