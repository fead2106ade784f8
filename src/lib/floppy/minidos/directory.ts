import type { Diskette } from '../diskette';
import { findSector, readSector, sectorsOn, type SectorWrites } from './blocks';
import { type Entry, ENTRY_SIZE, type FileType, freeEntry, readEntry, writeEntry } from './entry';
import { refusal } from './errors';
import { blankSector, BLOCKS, DIRECTORY_BLOCK, DIRECTORY_SECTORS, SECTOR_SIZE } from './layout';
import { isValidName } from './names';

// While the firmware writes a directory sector, the spare sector holds a safe copy of it. A tag
// takes the place of the copy's last two bytes, which no entry uses: a mark and the sector's number.
const SPARE_SECTOR = 6;
const TAG_OFFSET = SECTOR_SIZE - 2;
const COPY_MARK = 0x43;

const ENTRIES_PER_SECTOR = SECTOR_SIZE / ENTRY_SIZE;
const DATA_BLOCKS = Array.from({ length: BLOCKS - 1 }, (_, index) => index + 1);

/** A diskette's directory, read into memory. Changes stay here until they are written. */
export class Directory {
  private readonly sectors: readonly Uint8Array[];

  constructor(private readonly diskette: Diskette) {
    if (!DIRECTORY_SECTORS.some((sector) => findSector(diskette, DIRECTORY_BLOCK, sector))) {
      throw refusal(sectorsOn(diskette, DIRECTORY_BLOCK).length > 0 ? 'foreign' : 'unformatted');
    }
    this.sectors = DIRECTORY_SECTORS.map(
      (sector) => this.read(sector)?.slice() ?? this.recover(sector),
    );
    // The format has no signature. A few spoilt entries are damage; a majority is another system.
    const { entries } = this;
    const spoilt = entries.filter(({ name }) => !isValidName(name)).length;
    if (spoilt > entries.length - spoilt) throw refusal('foreign');
  }

  /** The entries in use. */
  get entries(): Entry[] {
    return DATA_BLOCKS.flatMap((block) => this.entry(block) ?? []);
  }

  get freeBlocks(): number[] {
    return DATA_BLOCKS.filter((block) => !this.entry(block));
  }

  entry(block: number): Entry | null {
    return readEntry(this.slot(block));
  }

  blocksOf(name: string): number[] {
    return DATA_BLOCKS.filter((block) => this.entry(block)?.name === name);
  }

  assign(block: number, entry: Entry<FileType>): void {
    writeEntry(this.slot(block), entry);
  }

  release(block: number): void {
    freeEntry(this.slot(block));
  }

  /** The sectors that differ on the diskette. These include what an interrupted write has left. */
  changes(): SectorWrites {
    const wanted = new Map(DIRECTORY_SECTORS.map((sector, index) => [sector, this.sectors[index]]));
    if (findSector(this.diskette, DIRECTORY_BLOCK, SPARE_SECTOR))
      wanted.set(SPARE_SECTOR, blankSector());
    return new Map(
      [...wanted].filter(
        ([sector, data]) => !this.read(sector)?.every((byte, at) => byte === data[at]),
      ),
    );
  }

  private slot(block: number): Uint8Array {
    const index = block - DATA_BLOCKS[0];
    const offset = (index % ENTRIES_PER_SECTOR) * ENTRY_SIZE;
    return this.sectors[Math.floor(index / ENTRIES_PER_SECTOR)].subarray(
      offset,
      offset + ENTRY_SIZE,
    );
  }

  private read(sector: number): Uint8Array | null {
    return readSector(this.diskette, DIRECTORY_BLOCK, sector);
  }

  private recover(sector: number): Uint8Array {
    const copy = this.read(SPARE_SECTOR);
    if (copy?.[TAG_OFFSET] !== COPY_MARK || copy[TAG_OFFSET + 1] !== sector) {
      throw refusal('unreadable', DIRECTORY_BLOCK, sector);
    }
    return copy.slice().fill(0, TAG_OFFSET);
  }
}
