// A cassette recorder together with the card's modem. Its tones are not modelled: a tape is the
// characters on it, at 1200 baud with 8 data bits and 2 stop bits.
import {
  type FrameFormat,
  IDLE_LINE,
  MARK,
  Receiver,
  type SerialState,
  Transmitter,
} from '$lib/chips/serial-line';
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import { MS, SECOND } from '$lib/sim/time';

export const TAPE_BAUD = 1200;
const FORMAT: FrameFormat = { bitTime: Math.round(SECOND / TAPE_BAUD), dataBits: 8, stopBits: 2 };
/** Enough for all 64 KB as Intel HEX, and about one side of a C-90. */
export const TAPE_LENGTH = 256 * 1024;
const RUN_UP = 300 * MS;

export type TapeMotion = 'stop' | 'play' | 'record';

interface RecorderState extends SerialState {
  /** Null with no cassette in. */
  tape: string | null;
  position: number;
  motion: TapeMotion;
}

export class Recorder implements Chip {
  readonly state: RecorderState = { ...IDLE_LINE, tape: null, position: 0, motion: 'stop' };
  private powered = false;
  private readonly output: Output;
  private readonly transmitter: Transmitter;

  constructor(pins: Pins) {
    const input = pins.input('IN', () => receiver.onEdge());
    const receiver: Receiver = new Receiver(
      pins,
      input,
      this.state,
      () => FORMAT,
      (code) => this.record(code),
    );
    this.output = pins.output('OUT');
    this.transmitter = new Transmitter(
      pins,
      this.output,
      this.state,
      () => FORMAT,
      () => this.playNext(),
    );
  }

  powerOn(): void {
    this.powered = true;
    this.output.set(MARK);
  }

  powerOff(): void {
    this.powered = false;
    Object.assign(this.state, IDLE_LINE, { motion: 'stop' });
  }

  /** Null takes the cassette out. */
  insert(tape: string | null): void {
    this.state.tape = tape;
    this.rewind();
  }

  rewind(): void {
    this.move('stop');
    this.state.position = 0;
  }

  move(motion: TapeMotion): void {
    if (!this.powered) return;
    this.state.motion = this.state.tape === null ? 'stop' : motion;
    if (this.state.motion === 'play') this.transmitter.wake(RUN_UP);
  }

  /** Recording erases the rest of the tape. */
  private record(code: number): void {
    const { state } = this;
    if (state.motion !== 'record' || state.tape === null) return;
    const before =
      state.position < state.tape.length ? state.tape.slice(0, state.position) : state.tape;
    state.tape = before + String.fromCharCode(code);
    if (++state.position >= TAPE_LENGTH) state.motion = 'stop';
  }

  private playNext(): number | null {
    const { state } = this;
    if (state.motion !== 'play' || state.tape === null) return null;
    if (state.position < state.tape.length) return state.tape.charCodeAt(state.position++);
    state.motion = 'stop';
    return null;
  }
}

export const recorder: ChipType<Recorder> = {
  name: 'cassette recorder',
  pinout: ['IN', 'OUT', 'VCC', 'GND'],
  supply: TTL_SUPPLY,
  create: (pins) => new Recorder(pins),
};
