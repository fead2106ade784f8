// The video interface 8.2 with the keyboard 8.1: a serial terminal at 1200 baud with 7 data bits.
// It takes its bit rate and its picture from the bus clock, so it is dark without the CPU card.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { ClockInput } from '$lib/sim/clock-input';
import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import { type Card, singlePartCard } from '../card';
import { asShown, blankScreen, isPrintable, putCharacter, type Screen } from './screen';

const CLOCKS_PER_BIT = 1667;
const DATA_BITS = 7;
const MARK = 1;
/** Start bit, data, and two bits of mark. */
const FRAME_BITS = DATA_BITS + 3;
const TRANSCRIPT_LENGTH = 16_384;

interface Keystroke {
  code: number;
  /** The typist waits until the line has been quiet for so long. */
  patience: Time;
}

interface TerminalState {
  screen: Screen;
  /** The end of what has been printed, without control characters. */
  transcript: string;
  /** How many characters that is in all. */
  printed: number;
  receivedBits: number;
  received: number;
  keys: Keystroke[];
  sendBits: number;
  sending: number;
  lastActivity: Time;
}

const initialState = (): TerminalState => ({
  screen: blankScreen(),
  transcript: '',
  printed: 0,
  receivedBits: 0,
  received: 0,
  keys: [],
  sendBits: 0,
  sending: 0,
  lastActivity: 0,
});

export class Terminal implements Chip {
  readonly state: TerminalState = initialState();
  private powered = false;
  private readonly clock: ClockInput;
  private readonly fromComputer: Input;
  private readonly toComputer: Output;
  private readonly receiver: Timer;
  private readonly sender: Timer;

  constructor(private readonly pins: Pins) {
    this.clock = pins.clockInput('/CLKOUT', () => this.onClock());
    this.fromComputer = pins.input('TX', () => this.onLine());
    this.toComputer = pins.output('RX');
    this.receiver = pins.timer('receiver', () => this.receiveBit());
    this.sender = pins.timer('sender', () => this.sendBit());
  }

  get lit(): boolean {
    return this.powered && this.clock.period > 0;
  }

  /** Whether keys are still waiting or on the line. */
  get typing(): boolean {
    return this.state.keys.length > 0 || this.state.sendBits > 0;
  }

  powerOn(): void {
    this.powered = true;
    Object.assign(this.state, initialState(), { lastActivity: this.pins.now });
    this.toComputer.set(MARK);
  }

  powerOff(): void {
    this.powered = false;
    Object.assign(this.state, initialState());
  }

  /** Queues the keys of 7-bit characters. While the screen is dark they are lost. */
  type(text: string, patience: Time): void {
    if (!this.lit) return;
    for (const character of text) this.state.keys.push({ code: character.charCodeAt(0), patience });
    if (!this.sender.running) this.sender.start(0);
  }

  private get bitTime(): Time {
    return CLOCKS_PER_BIT * this.clock.period;
  }

  private onClock(): void {
    if (this.lit) return;
    this.receiver.stop();
    this.sender.stop();
    Object.assign(this.state, { keys: [], sendBits: 0 });
    this.toComputer.drive(MARK, 1);
  }

  private onLine(): void {
    this.state.lastActivity = this.pins.now;
    if (!this.lit || this.receiver.running || this.fromComputer.value === MARK) return;
    this.state.receivedBits = this.state.received = 0;
    this.receiver.start(this.bitTime / 2);
  }

  /** Runs in the middle of the start bit, of each data bit and of the stop bit. */
  private receiveBit(): void {
    const { state } = this;
    const bit = this.fromComputer.value;
    const position = state.receivedBits++;
    if (position === 0 && bit === MARK) return;
    if (position > DATA_BITS) {
      if (bit === MARK) this.print(state.received);
      return;
    }
    if (position > 0) state.received |= bit << (position - 1);
    this.receiver.start(this.bitTime);
  }

  private print(code: number): void {
    const { state } = this;
    state.lastActivity = this.pins.now;
    putCharacter(state.screen, code);
    if (!isPrintable(code)) return;
    state.transcript =
      state.transcript.slice(1 - TRANSCRIPT_LENGTH) + String.fromCharCode(asShown(code));
    state.printed++;
  }

  private sendBit(): void {
    const { state } = this;
    if (state.sendBits === 0 && !this.takeKey()) return;
    this.toComputer.set(state.sending & 1);
    state.sending >>= 1;
    state.sendBits--;
    state.lastActivity = this.pins.now;
    this.sender.start(this.bitTime);
  }

  private takeKey(): boolean {
    const { state } = this;
    const key = state.keys.at(0);
    if (!key) return false;
    const due = state.lastActivity + key.patience;
    if (due > this.pins.now) {
      this.sender.startAt(due);
      return false;
    }
    state.keys.shift();
    state.sending = (key.code << 1) | (~0 << (DATA_BITS + 1));
    state.sendBits = FRAME_BITS;
    return true;
  }
}

const SIGNALS = ['/CLKOUT', 'TX', 'RX'] as const;

const terminal: ChipType<Terminal> = {
  name: 'video interface',
  pinout: [...SIGNALS, 'VCC', 'GND'],
  supply: TTL_SUPPLY,
  create: (pins) => new Terminal(pins),
};

export const videoCard: Card = singlePartCard('video', terminal, SIGNALS);
