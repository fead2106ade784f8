import { CELLS_PER_BYTE, dataOf, type Encoding } from '$lib/chips/recording/cells';
import { updateCrc } from '$lib/chips/recording/crc';
import {
  FIELD_MARKS,
  type Framed,
  MARK,
  newFramer,
  NOTHING,
  shiftCell,
} from '$lib/chips/recording/framer';
import { firstFluxFrom, type Track, TURN } from '../track';
import { CELL_TIME } from './sector';

/** The shares of a flux change's distance from the middle of its cell that correct the clock. */
const PHASE_GAIN = 0.4;
const FREQUENCY_GAIN = 0.015;
/** How far the cells may be from their nominal length, as a share of it. */
const PULL_RANGE = 0.08;

/** Reads marks and bytes from a track, round and round, with a clock that follows the flux. */
export class TrackReader {
  /** The end of the latest cell, over all turns. */
  position = 0;
  /** The latest byte, if it was a mark. */
  mark: number | null = null;
  private readonly framer = newFramer();
  private readonly nominalCell: number;
  private cell: number;
  private fluxIndex = 0;
  private turnStart = 0;

  /** The track must not be empty. */
  constructor(
    private readonly track: Track,
    readonly encoding: Encoding,
  ) {
    this.nominalCell = this.cell = CELL_TIME[encoding];
  }

  /** Reads one byte's worth, looking for a mark. */
  hunt(): void {
    this.framer.hunt = FIELD_MARKS;
    this.mark = this.frame() === MARK ? this.framer.byte : null;
  }

  /** Goes on to a later position without reading. */
  skipTo(position: number): void {
    this.position = Math.max(this.position, position);
    this.turnStart = this.position - (this.position % TURN);
    this.fluxIndex = firstFluxFrom(this.track, this.position - this.turnStart) - 1;
    this.passFlux();
    this.mark = null;
    this.framer.cells = 0;
  }

  /** The bytes after a mark. */
  field(length: number): Uint8Array {
    const { framer } = this;
    this.mark = null;
    framer.cells = 0;
    const bytes = new Uint8Array(length);
    for (let index = 0; index < length; index++) {
      // Nothing restarts the framing inside a field, so the framer need not see each cell.
      bytes[index] = dataOf(this.nextCells(CELLS_PER_BYTE));
      framer.crc = updateCrc(framer.crc, bytes[index]);
    }
    return bytes;
  }

  /** Whether what was read since the mark ended with its own CRC. */
  get crcGood(): boolean {
    return this.framer.crc === 0;
  }

  private frame(): Framed {
    let framed: Framed = NOTHING;
    while (framed === NOTHING) framed = shiftCell(this.framer, this.encoding, this.nextCell());
    return framed;
  }

  private nextCells(count: number): number {
    let cells = 0;
    for (let cell = 0; cell < count; cell++) cells = (cells << 1) | this.nextCell();
    return cells;
  }

  /** 1 if the next cell holds a flux change. */
  nextCell(): number {
    this.position += this.cell;
    if (this.flux >= this.position) return 0;
    const lateness = this.flux - (this.position - this.cell / 2);
    while (this.flux < this.position) this.passFlux();

    const range = PULL_RANGE * this.nominalCell;
    const deviation = this.cell + FREQUENCY_GAIN * lateness - this.nominalCell;
    this.cell = this.nominalCell + Math.max(-range, Math.min(range, deviation));
    this.position += PHASE_GAIN * lateness;
    return 1;
  }

  private get flux(): number {
    return this.turnStart + this.track[this.fluxIndex];
  }

  private passFlux(): void {
    if (++this.fluxIndex < this.track.length) return;
    this.fluxIndex = 0;
    this.turnStart += TURN;
  }
}
