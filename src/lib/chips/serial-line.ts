// The two ends of an asynchronous serial line: a start bit, data from bit 0, and stop bits.
import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';

export const MARK = 1;

export interface FrameFormat {
  /** 0 while there is no clock. */
  readonly bitTime: Time;
  /** With the parity bit, if there is one. */
  readonly dataBits: number;
  readonly stopBits: number;
}

/** The chip that owns the two ends keeps this in its state. */
export interface SerialState {
  receivedBits: number;
  received: number;
  sendBits: number;
  sending: number;
}

export const IDLE_LINE: SerialState = { receivedBits: 0, received: 0, sendBits: 0, sending: 0 };

export class Receiver {
  private readonly timer: Timer;

  constructor(
    pins: Pins,
    private readonly line: Input,
    private readonly state: SerialState,
    private readonly format: () => FrameFormat,
    /** `framed` is false if the stop bit was missing. */
    private readonly onFrame: (data: number, framed: boolean) => void,
  ) {
    this.timer = pins.timer('receiver', () => this.sample());
  }

  /** To be called when the line changes. */
  onEdge(): void {
    const { bitTime } = this.format();
    if (bitTime === 0 || this.timer.running || this.line.value === MARK) return;
    this.state.receivedBits = this.state.received = 0;
    this.timer.start(bitTime / 2);
  }

  stop(): void {
    this.timer.stop();
  }

  /** Runs in the middle of the start bit, of each data bit and of the stop bit. */
  private sample(): void {
    const { state } = this;
    const { bitTime, dataBits } = this.format();
    const bit = this.line.value;
    const position = state.receivedBits++;
    if (position === 0 && bit === MARK) return;
    if (position > dataBits) return this.onFrame(state.received, bit === MARK);
    if (position > 0) state.received |= bit << (position - 1);
    this.timer.start(bitTime);
  }
}

export class Transmitter {
  private readonly timer: Timer;

  constructor(
    pins: Pins,
    private readonly line: Output,
    private readonly state: SerialState,
    private readonly format: () => FrameFormat,
    /** Asked whenever the line is free: the next frame's data, or null. */
    private readonly next: () => number | null,
  ) {
    this.timer = pins.timer('sender', () => this.shift());
  }

  get busy(): boolean {
    return this.state.sendBits > 0;
  }

  /** Has it ask for data after the delay, unless it is going to ask anyway. */
  wake(delay: Time = 0): void {
    if (!this.timer.running) this.timer.start(delay);
  }

  stop(): void {
    this.timer.stop();
    this.state.sendBits = 0;
    this.line.drive(MARK, 1);
  }

  private shift(): void {
    const { state } = this;
    const { bitTime, dataBits, stopBits } = this.format();
    if (bitTime === 0) return;
    if (state.sendBits === 0) {
      const data = this.next();
      if (data === null) return;
      state.sending = (data << 1) | (~0 << (dataBits + 1));
      state.sendBits = 1 + dataBits + stopBits;
    }
    this.line.set(state.sending & 1);
    state.sending >>= 1;
    state.sendBits--;
    this.timer.start(bitTime);
  }
}
