// Read or write pulses to bytes, marks and fields. Only a mark tells where bytes begin.
import { CELLS_PER_BYTE, dataOf, type Encoding } from '$lib/chips/recording/cells';
import { CRC_BYTES, updateCrc } from '$lib/chips/recording/crc';
import { ALL_MARKS, MARK, newFramer, shiftCell } from '$lib/chips/recording/framer';
// prettier-ignore
import {
  ID, ID_FIELD_BYTES, ID_MARK, INDEX_MARK, isDataMark, PREAMBLE_BYTES, sectorSize, SYNC_BYTES,
} from '$lib/chips/recording/marks';
import type { Time } from '$lib/sim/time';
import { type Capture, edgesOf, lineOn } from '../capture';
import { burstsOf, CellStream, mayBeMfm } from './cell-stream';

const PULSE_SIGNALS = ['/RDATA', '/RAW READ', '/WDATA', 'WD'];
const SIZES = [0, 1, 2, 3].map(sectorSize);

export interface RecordedByte {
  readonly start: Time;
  readonly end: Time;
  readonly role: 'gap' | 'sync' | 'mark' | 'content' | 'crc';
  readonly value: number;
}

export interface Field {
  readonly start: Time;
  readonly end: Time;
  readonly kind: 'index' | 'id' | 'data';
  readonly encoding: Encoding;
  readonly mark: number;
  /** Between the mark and the CRC. */
  readonly content: readonly number[];
  /** Null for the index mark, and where the field's end is not in the capture or not known. */
  readonly crcGood: boolean | null;
}

export interface Recording {
  readonly signal: string;
  readonly bytes: RecordedByte[];
  readonly fields: Field[];
}

function kindOf(mark: number): Field['kind'] | undefined {
  if (mark === INDEX_MARK) return 'index';
  if (mark === ID_MARK) return 'id';
  return isDataMark(mark) ? 'data' : undefined;
}

class BurstDecoder {
  readonly bytes: RecordedByte[] = [];
  readonly fields: Field[] = [];
  /** The first cell that belongs to no byte yet. */
  private position = 0;
  /** What the last ID field says of its data field. */
  private size: number | null = null;

  constructor(private readonly stream: CellStream) {
    const { cells, encoding } = stream;
    const framer = { ...newFramer(), hunt: ALL_MARKS } as const;
    for (let cell = 0; cell < cells.length; cell++) {
      if (shiftCell(framer, encoding, cells[cell]) !== MARK) continue;
      const kind = kindOf(framer.byte);
      if (!kind || cell + 1 - CELLS_PER_BYTE < this.position) continue;
      this.takeGap(cell + 1 - CELLS_PER_BYTE);
      this.takeField(kind, framer.crc);
      cell = this.position - 1;
    }
    if (this.fields.length > 0) this.take('gap', this.bytesUpTo(cells.length));
  }

  private bytesUpTo(cell: number): number {
    return Math.max(0, Math.floor((cell - this.position) / CELLS_PER_BYTE));
  }

  private peek(offset: number): number {
    return dataOf(this.stream.byteCells(this.position + offset * CELLS_PER_BYTE));
  }

  private take(role: RecordedByte['role'], count: number): number[] {
    const { borders } = this.stream;
    return Array.from({ length: count }, () => {
      const [start, value] = [borders[this.position], this.peek(0)];
      this.position += CELLS_PER_BYTE;
      this.bytes.push({ start, end: borders[this.position], role, value });
      return value;
    });
  }

  /** A gap is in step with the field before it, the preamble with the mark after it. */
  private takeGap(mark: number): void {
    const { encoding } = this.stream;
    const syncs = encoding === 'mfm' ? SYNC_BYTES : 0;
    const preamble = mark - (PREAMBLE_BYTES[encoding] + syncs) * CELLS_PER_BYTE;
    if (this.fields.length > 0) this.take('gap', this.bytesUpTo(preamble));
    this.position += (mark - this.position) % CELLS_PER_BYTE;
    this.take('gap', Math.max(0, this.bytesUpTo(mark) - syncs));
    this.take('sync', this.bytesUpTo(mark));
  }

  private takeField(kind: Field['kind'], crc: number): void {
    const { cells, borders, encoding } = this.stream;
    const start = borders[this.position];
    const [mark] = this.take('mark', 1);
    const left = this.bytesUpTo(cells.length);
    const isGood = (size: number): boolean => {
      if (size + CRC_BYTES > left) return false;
      let sum = crc;
      for (let byte = 0; byte < size + CRC_BYTES; byte++) sum = updateCrc(sum, this.peek(byte));
      return sum === 0;
    };
    let content: number[] = [];
    let crcGood: boolean | null = null;
    if (kind !== 'index') {
      // A sector is written without its ID field, and then only the CRC tells its size.
      const size = kind === 'id' ? ID_FIELD_BYTES - CRC_BYTES : (this.size ?? SIZES.find(isGood));
      if (size !== undefined && size + CRC_BYTES <= left) crcGood = isGood(size);
      content = this.take('content', Math.min(left, size ?? SIZES[0]));
      if (crcGood !== null) this.take('crc', CRC_BYTES);
    }
    this.size = kind === 'id' && crcGood ? sectorSize(content[ID.sizeCode]) : null;
    const end = borders[this.position];
    this.fields.push({ start, end, kind, encoding, mark, content, crcGood });
  }
}

function decodeBurst(pulses: readonly Time[]): BurstDecoder {
  const decode = (encoding: Encoding): BurstDecoder =>
    new BurstDecoder(new CellStream(pulses, encoding));
  const mfm = decode('mfm');
  if (mfm.fields.length > 0) return mfm;
  // MFM data can look like an FM mark, but hardly like one with a good CRC.
  const fm = decode('fm');
  return !mayBeMfm(pulses) || fm.fields.some(({ crcGood }) => crcGood) ? fm : mfm;
}

/** `pulses` are the times of the flux changes. */
export function decodePulses(pulses: readonly Time[]): Omit<Recording, 'signal'> {
  const bursts = burstsOf(pulses).map(decodeBurst);
  return {
    bytes: bursts.flatMap(({ bytes }) => bytes),
    fields: bursts.flatMap(({ fields }) => fields),
  };
}

/** One for each captured signal that carries flux changes. */
export function decodeRecordings(capture: Capture): Recording[] {
  return PULSE_SIGNALS.flatMap((signal) => {
    const line = lineOn(capture, signal);
    const slope = signal.startsWith('/') ? 'falling' : 'rising';
    return line ? [{ signal, ...decodePulses(edgesOf(line, slope)) }] : [];
  });
}
