import { CELLS_PER_BYTE, type Encoding } from '$lib/chips/recording/cells';
import { CRC_BYTES } from '$lib/chips/recording/crc';
import {
  encodeByte,
  encodeCrcByte,
  encodeMark,
  encodeSync,
  newEncoder,
} from '$lib/chips/recording/encoder';
import {
  DATA_MARK,
  DELETED_DATA_MARK,
  GAP_2_BYTES,
  ID_FIELD_BYTES,
  ID_MARK,
  INDEX_MARK,
  PREAMBLE_BYTES,
  SYNC_BYTES,
} from '$lib/chips/recording/marks';
import { type Track, TURN } from '../track';
import { CELL_TIME, type Sector } from './sector';

/** Gaps are in bytes. Gap 2 is fixed by the encoding, and the last gap fills the track. */
export interface TrackLayout {
  readonly encoding: Encoding;
  /** Before the index mark; null leaves out both. */
  readonly gap4a: number | null;
  /** Before the first sector. */
  readonly gap1: number;
  /** After each sector. */
  readonly gap3: number;
  /** Below 1, the cells are that much shorter, as a slow drive writes them, and more fit. */
  readonly cellScale?: number;
}

const GAP_BYTE: Record<Encoding, number> = { fm: 0xff, mfm: 0x4e };

/** Lays the sectors down in the order given. Throws a RangeError if they do not fit. */
export function encodeTrack(sectors: readonly Sector[], layout: TrackLayout): Track {
  const writer = new TrackWriter(layout.encoding, layout.cellScale ?? 1);
  if (layout.gap4a !== null) {
    writer.gap(layout.gap4a);
    writer.mark(INDEX_MARK);
  }
  writer.gap(layout.gap1);
  for (const { cylinder, side, sector, sizeCode, data, ...flaws } of sectors) {
    writer.mark(ID_MARK);
    writer.field([cylinder, side, sector, sizeCode], flaws.idCrcGood);
    writer.gap(GAP_2_BYTES[layout.encoding]);
    if (data) {
      writer.mark(flaws.deleted ? DELETED_DATA_MARK : DATA_MARK);
      writer.field(data, flaws.dataCrcGood);
    }
    writer.gap(layout.gap3);
  }
  return writer.finish();
}

/** How many bytes the layout needs for the sectors, without the last gap. */
export function encodedLength(sectors: readonly Sector[], layout: TrackLayout): number {
  const { encoding, gap4a, gap1, gap3 } = layout;
  const mark = PREAMBLE_BYTES[encoding] + (encoding === 'mfm' ? SYNC_BYTES : 0) + 1;
  const withoutData = mark + ID_FIELD_BYTES + GAP_2_BYTES[encoding] + gap3;
  return sectors.reduce(
    (sum, { data }) => sum + withoutData + (data ? mark + data.length + CRC_BYTES : 0),
    (gap4a === null ? 0 : gap4a + mark) + gap1,
  );
}

class TrackWriter {
  private readonly encoder = newEncoder();
  private readonly flux: Uint32Array;
  private fluxCount = 0;
  private readonly cellTime: number;
  private bytes = 0;

  constructor(
    private readonly encoding: Encoding,
    cellScale: number,
  ) {
    this.cellTime = CELL_TIME[encoding] * cellScale;
    // In either encoding, flux changes are at least an FM cell apart.
    this.flux = new Uint32Array(Math.ceil(TURN / (CELL_TIME.fm * cellScale)));
  }

  gap(length: number): void {
    for (let count = 0; count < length; count++) this.byte(GAP_BYTE[this.encoding]);
  }

  mark(mark: number): void {
    const { encoder, encoding } = this;
    for (let count = 0; count < PREAMBLE_BYTES[encoding]; count++) this.byte(0);
    for (let count = 0; encoding === 'mfm' && count < SYNC_BYTES; count++) {
      encodeSync(encoder, mark);
      this.record();
    }
    encodeMark(encoder, encoding, mark);
    this.record();
  }

  field(bytes: Iterable<number>, crcGood = true): void {
    for (const byte of bytes) this.byte(byte);
    if (!crcGood) this.encoder.crc ^= 1;
    encodeCrcByte(this.encoder, this.encoding);
    this.record();
    encodeCrcByte(this.encoder, this.encoding);
    this.record();
  }

  finish(): Track {
    const capacity = Math.floor(TURN / (CELLS_PER_BYTE * this.cellTime));
    if (this.bytes > capacity) {
      throw new RangeError(`The sectors take ${this.bytes} bytes, but a track holds ${capacity}.`);
    }
    this.gap(capacity - this.bytes);
    return this.flux.slice(0, this.fluxCount);
  }

  private byte(byte: number): void {
    encodeByte(this.encoder, this.encoding, byte);
    this.record();
  }

  /** Puts a flux change in the middle of each of the latest byte's cells that is 1. */
  private record(): void {
    const first = (this.bytes++ * CELLS_PER_BYTE + 0.5) * this.cellTime;
    // The next cell is in the sign bit.
    let cells = this.encoder.cells << CELLS_PER_BYTE;
    for (let at = first; cells !== 0; cells <<= 1, at += this.cellTime) {
      if (cells < 0) this.flux[this.fluxCount++] = at;
    }
  }
}
