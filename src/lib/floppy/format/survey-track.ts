// Everything on a track, gaps included, for looking at. `decodeTrack` gives just the sectors.
import { CELLS_PER_BYTE, dataOf, type Encoding } from '$lib/chips/recording/cells';
import { CRC_BYTES, updateCrc } from '$lib/chips/recording/crc';
import { ALL_MARKS, MARK, newFramer, shiftCell } from '$lib/chips/recording/framer';
import {
  DATA_MARK_WINDOW,
  ID,
  ID_FIELD_BYTES,
  ID_MARK,
  isDataMark,
  PREAMBLE_BYTES,
  sectorSize,
  SYNC_BYTES,
} from '$lib/chips/recording/marks';
import { type Time, US } from '$lib/sim/time';
import { type Track, TURN } from '../track';
import { TrackReader } from './track-reader';

export type FieldKind = 'gap' | 'preamble' | 'sync' | 'mark' | 'id' | 'data' | 'crc';
export type Stretch = readonly [start: number, end: number];

export interface Field {
  readonly kind: FieldKind;
  /** The ID or data field that a preamble, sync, mark or CRC goes with. */
  readonly part: 'id' | 'data' | null;
  /** Null outside the sectors, and where the ID field cannot be trusted. */
  readonly sector: number | null;
  /** False for an ID or data field and its CRC if the two disagree. */
  readonly good: boolean;
  readonly firstCell: number;
  readonly bytes: number;
  readonly firstByte: number;
  readonly start: number;
  /** Beyond one turn if it lies across the index. */
  readonly end: number;
}

type Owner = Pick<Field, 'part' | 'sector'>;

const NO_OWNER: Owner = { part: null, sector: null };
/** No recording leaves this long between two flux changes. */
const BLANK: Time = 24 * US;

/** A track with sectors of both densities is taken as MFM. It must not be empty. */
export function surveyTrack(track: Track): Survey {
  const mfm = new Survey(track, 'mfm');
  if (mfm.hasSectors) return mfm;
  const fm = new Survey(track, 'fm');
  return fm.hasSectors ? fm : mfm;
}

/** Where a track has no flux changes: never written, wiped or scratched. */
export function blanksOf(track: Track): Stretch[] {
  const blanks: Stretch[] = [];
  for (let index = 0, last = 0; index <= track.length; index++) {
    const next = index < track.length ? track[index] : TURN;
    if (next - last > BLANK) blanks.push([last, next]);
    last = next;
  }
  return blanks;
}

export class Survey {
  readonly fields: Field[] = [];
  private readonly reader: TrackReader;
  private readonly cells: number[] = [];
  private readonly edges: number[] = [0];
  /** The cells before this one belong to a field. */
  private claimed = 0;
  private latestId: { sector: number; size: number; endCell: number } | null = null;

  constructor(
    track: Track,
    readonly encoding: Encoding,
  ) {
    this.reader = new TrackReader(track, encoding);
    const framer = { ...newFramer(), hunt: ALL_MARKS as typeof ALL_MARKS };
    while (this.reader.position < TURN) {
      if (shiftCell(framer, encoding, this.readCell()) !== MARK) continue;
      this.takeMark(framer.byte, framer.crc);
      framer.cells = 0;
    }
    this.takeGap(this.cells.length);
  }

  get hasSectors(): boolean {
    return this.latestId !== null;
  }

  /** The 16 cells from this one on. */
  cellsAt(first: number): number {
    let cells = 0;
    for (let cell = first; cell < first + CELLS_PER_BYTE; cell++) {
      cells = (cells << 1) | this.cells[cell];
    }
    return cells;
  }

  /** Where on the track a cell begins. */
  positionOf(cell: number): number {
    return this.edges[cell];
  }

  private readCell(): number {
    const cell = this.reader.nextCell();
    this.cells.push(cell);
    this.edges.push(Math.round(this.reader.position));
    return cell;
  }

  private readBytes(count: number): number[] {
    return Array.from({ length: count }, () => {
      for (let cell = 0; cell < CELLS_PER_BYTE; cell++) this.readCell();
      return this.byteAt(this.cells.length - CELLS_PER_BYTE);
    });
  }

  private byteAt(cell: number): number {
    return dataOf(this.cellsAt(cell));
  }

  /** The mark has just been read, and `crc` includes it. */
  private takeMark(mark: number, crc: number): void {
    const markCell = this.cells.length - CELLS_PER_BYTE;
    const { latestId } = this;
    if (mark === ID_MARK) {
      const id = this.readBytes(ID_FIELD_BYTES);
      const good = id.reduce(updateCrc, crc) === 0;
      const sector = id[ID.sector];
      this.takeField(markCell, 'id', good ? sector : null, good);
      if (good)
        this.latestId = { sector, size: sectorSize(id[ID.sizeCode]), endCell: this.claimed };
    } else if (isDataMark(mark) && latestId) {
      // One that has lost its ID field is taken to be as long as the one before.
      const near = markCell - latestId.endCell < DATA_MARK_WINDOW[this.encoding] * CELLS_PER_BYTE;
      const good = this.readBytes(latestId.size + CRC_BYTES).reduce(updateCrc, crc) === 0;
      this.takeField(markCell, 'data', near ? latestId.sector : null, good);
    } else {
      this.takeLeadIn(markCell, NO_OWNER);
    }
  }

  private takeField(
    markCell: number,
    part: 'id' | 'data',
    sector: number | null,
    good: boolean,
  ): void {
    const owner = { part, sector };
    this.takeLeadIn(markCell, owner);
    this.claim(part, this.cells.length - CRC_BYTES * CELLS_PER_BYTE, owner, good);
    this.claim('crc', this.cells.length, owner, good);
  }

  /** Only the mark tells where bytes begin, so what leads up to it is framed backwards from there. */
  private takeLeadIn(markCell: number, owner: Owner): void {
    const syncCell = markCell - (this.encoding === 'mfm' ? SYNC_BYTES * CELLS_PER_BYTE : 0);
    const limit = Math.max(this.claimed, syncCell - PREAMBLE_BYTES[this.encoding] * CELLS_PER_BYTE);
    let preambleCell = syncCell;
    while (preambleCell - CELLS_PER_BYTE >= limit && !this.byteAt(preambleCell - CELLS_PER_BYTE)) {
      preambleCell -= CELLS_PER_BYTE;
    }
    if (this.fields.length === 0) this.claimed = Math.max(0, preambleCell) % CELLS_PER_BYTE;
    this.takeGap(preambleCell);
    this.claim('preamble', syncCell, owner);
    this.claim('sync', markCell, owner);
    this.claim('mark', markCell + CELLS_PER_BYTE, owner);
  }

  private takeGap(endCell: number): void {
    this.claim('gap', endCell, NO_OWNER);
  }

  /** Makes a field of the whole bytes up to a cell. A few cells may be left over at a splice. */
  private claim(kind: FieldKind, endCell: number, owner: Owner, good = true): void {
    const firstCell = this.claimed;
    const bytes = Math.floor((endCell - firstCell) / CELLS_PER_BYTE);
    this.claimed = Math.max(firstCell, endCell);
    if (bytes < 1) return;
    const [start, end] = [this.edges[firstCell], this.edges[endCell]];
    const firstByte = this.byteAt(firstCell);
    this.fields.push({ kind, ...owner, good, firstCell, bytes, firstByte, start, end });
  }
}
