import type { Diskette } from '../diskette';
import { readSector, type SectorWrites, writeBlocks } from './blocks';
import { Directory } from './directory';
import type { FileType } from './entry';
import { refusal } from './errors';
import { BLOCK_SIZE, blocksFor, DIRECTORY_BLOCK, SECTOR_SIZE } from './layout';
import { isValidName } from './names';

const MEMORY_SIZE = 0x10000;
const MAX_LENGTH = 0xffff;

export interface DosFile {
  readonly name: string;
  readonly type: FileType | '???';
  readonly start: number;
  readonly length: number;
  /** How many blocks of 4 KB the length takes. */
  readonly blocks: number;
}

export interface NewFile {
  readonly name: string;
  readonly type: FileType;
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** The files in the order of DIRECTORY. Cheap while the directory's track stays the same. */
export function listFiles(diskette: Diskette): { files: DosFile[]; freeBlocks: number } {
  const { entries, freeBlocks } = new Directory(diskette);
  const files = entries
    .filter(({ isLast }) => isLast)
    .map(({ name, type, start, length }) => ({
      name,
      type,
      start,
      length,
      blocks: blocksFor(length),
    }));
  return { files, freeBlocks: freeBlocks.length };
}

export function readFile(diskette: Diskette, name: string): Uint8Array {
  const directory = new Directory(diskette);
  const blocks = findFile(directory, name);
  const { length } = directory.entry(blocks.at(-1)!)!;
  if (blocks.length !== blocksFor(length)) throw refusal('inconsistent', name);

  const bytes = new Uint8Array(length);
  for (const { block, sector, part } of spread(bytes, blocks)) {
    const data = readSector(diskette, block, sector);
    if (!data) throw refusal('unreadable', block, sector);
    part.set(data.subarray(0, part.length));
  }
  return bytes;
}

/** As with SAVE, a file that is replaced keeps its blocks until the new one has found others. */
export function addFile(
  diskette: Diskette,
  file: NewFile,
  { replace = false }: { replace?: boolean } = {},
): void {
  checkFile(file);
  const { type, start, bytes } = file;
  const name = file.name.toUpperCase();
  const directory = openForWriting(diskette);
  const oldBlocks = directory.blocksOf(name);
  if (oldBlocks.length > 0 && !replace) throw refusal('exists', name);
  const blocks = allocate(directory, blocksFor(bytes.length));

  for (const block of oldBlocks) directory.release(block);
  for (const block of blocks) {
    directory.assign(block, {
      name,
      type,
      start,
      length: bytes.length,
      isLast: block === blocks.at(-1),
    });
  }
  writeBlocks(diskette, dataWrites(bytes, blocks).set(DIRECTORY_BLOCK, directory.changes()));
}

export function eraseFile(diskette: Diskette, name: string): void {
  const directory = openForWriting(diskette);
  for (const block of findFile(directory, name)) directory.release(block);
  writeBlocks(diskette, new Map([[DIRECTORY_BLOCK, directory.changes()]]));
}

function checkFile({ name, start, bytes }: NewFile): void {
  if (!isValidName(name)) throw refusal('name', name);
  if (bytes.length === 0) throw refusal('empty');
  if (bytes.length > MAX_LENGTH) throw refusal('too-long', bytes.length);
  if (!Number.isInteger(start) || start < 0 || start >= MEMORY_SIZE) throw refusal('start');
  if (start + bytes.length > MEMORY_SIZE) throw refusal('beyond-memory');
}

function openForWriting(diskette: Diskette): Directory {
  if (diskette.writeProtected) throw refusal('protected');
  return new Directory(diskette);
}

/** The name as it is listed comes first, since a damaged one may hold small letters. */
function findFile(directory: Directory, name: string): number[] {
  for (const spelling of [name, name.toUpperCase()]) {
    const blocks = directory.blocksOf(spelling);
    if (blocks.length > 0) return blocks;
  }
  throw refusal('not-found', name);
}

function allocate({ freeBlocks }: Directory, count: number): number[] {
  if (freeBlocks.length === 0) throw refusal('full');
  if (freeBlocks.length < count) throw refusal('no-room', count, freeBlocks.length);
  return freeBlocks.slice(0, count);
}

/** Zeros fill the last sector. */
function dataWrites(bytes: Uint8Array, blocks: readonly number[]): Map<number, SectorWrites> {
  const writes = new Map(blocks.map((block) => [block, new Map<number, Uint8Array>()]));
  for (const { block, sector, part } of spread(bytes, blocks)) {
    const data = new Uint8Array(SECTOR_SIZE);
    data.set(part);
    writes.get(block)!.set(sector, data);
  }
  return writes;
}

/** Each sector of a file, with the part of `bytes` that belongs in it. */
function* spread(
  bytes: Uint8Array,
  blocks: readonly number[],
): Iterable<{ block: number; sector: number; part: Uint8Array }> {
  for (let offset = 0; offset < bytes.length; offset += SECTOR_SIZE) {
    yield {
      block: blocks[Math.floor(offset / BLOCK_SIZE)],
      sector: (offset % BLOCK_SIZE) / SECTOR_SIZE + 1,
      part: bytes.subarray(offset, offset + SECTOR_SIZE),
    };
  }
}
