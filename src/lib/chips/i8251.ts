// Intel 8251 USART in asynchronous mode. Not modelled: synchronous mode (its sync characters are
// taken and ignored), sending a break, and the half in one and a half stop bits.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import type { ClockInput } from '$lib/sim/clock-input';
import { DEAF, EDGES, type Input } from '$lib/sim/input';
import { type Output, RELEASED } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import {
  type FrameFormat,
  IDLE_LINE,
  MARK,
  Receiver,
  type SerialState,
  Transmitter,
} from './serial-line';

const ACCESS_TIME = 200;
const DELAY = 20;

const MODE = { factor: 0x03, length: 0x0c, parity: 0x10, even: 0x20, singleSync: 0x80 };
const CLOCK_FACTORS = [0, 1, 16, 64];
const COMMAND = {
  txEnable: 0x01,
  dtr: 0x02,
  rxEnable: 0x04,
  errorReset: 0x10,
  rts: 0x20,
  reset: 0x40,
};
const STATUS = {
  txReady: 0x01,
  rxReady: 0x02,
  txEmpty: 0x04,
  parity: 0x08,
  overrun: 0x10,
  framing: 0x20,
  dsr: 0x80,
};

// Values of /CS, /RD and /WR, from bit 0.
const READING = 0b100;
const WRITING = 0b010;

interface UsartState extends SerialState {
  /** Null after a reset: the next control byte is the mode. */
  mode: number | null;
  syncCharactersDue: number;
  command: number;
  /** The bits of the status that are stored: RxRDY and the errors. */
  flags: number;
  receiveBuffer: number;
  sendBuffer: number | null;
  /** The write that is under way, which takes effect as its strobe ends. */
  write: { control: boolean; byte: number } | null;
}

const afterReset = (): UsartState => ({
  ...IDLE_LINE,
  mode: null,
  syncCharactersDue: 0,
  command: 0,
  flags: 0,
  receiveBuffer: 0,
  sendBuffer: null,
  write: null,
});

class I8251 implements Chip {
  readonly state = afterReset();
  private readonly strobes: Input;
  private readonly control: Input;
  private readonly dataIn: Input;
  private readonly dataOut: Output;
  private readonly modem: Input;
  private readonly signals: Output;
  private readonly txClock: ClockInput;
  private readonly receiver: Receiver;
  private readonly transmitter: Transmitter;

  constructor(pins: Pins) {
    const onBus = (): void => this.onBus();
    this.strobes = pins.input(['/CS', '/RD', '/WR'], onBus);
    this.control = pins.input('C/D', onBus, DEAF);
    this.dataIn = pins.input(pinNames('D', 0, 7), onBus, DEAF);
    this.dataOut = pins.output(pinNames('D', 0, 7));
    this.modem = pins.input(['/CTS', '/DSR'], () => this.update());
    this.signals = pins.output(['TxRDY', 'RxRDY', 'TxEMPTY', '/DTR', '/RTS']);
    const reset: Input = pins.input('RESET', () => reset.value === 1 && this.powerOn());

    this.txClock = pins.clockInput('/TxC', () => this.update());
    const rxClock = pins.clockInput('/RxC', () => {});
    const rxd = pins.input('RxD', () => this.receiver.onEdge());
    this.receiver = new Receiver(
      pins,
      rxd,
      this.state,
      () => this.format(rxClock),
      (data, framed) => this.onFrame(data, framed),
    );
    this.transmitter = new Transmitter(
      pins,
      pins.output('TxD'),
      this.state,
      () => this.format(this.txClock),
      () => this.nextFrame(),
    );
  }

  powerOn(): void {
    Object.assign(this.state, afterReset());
    this.receiver.stop();
    this.transmitter.stop();
    this.update();
  }

  private get mode(): number {
    return this.state.mode ?? 0;
  }

  private get characterBits(): number {
    return 5 + ((this.mode & MODE.length) >> 2);
  }

  private get maySend(): boolean {
    return (this.state.command & COMMAND.txEnable) !== 0 && (this.modem.value & 1) === 0;
  }

  private get status(): number {
    const { flags, sendBuffer } = this.state;
    const sent =
      sendBuffer === null ? STATUS.txReady | (this.transmitter.busy ? 0 : STATUS.txEmpty) : 0;
    return flags | sent | (this.modem.value & 2 ? 0 : STATUS.dsr);
  }

  private format(clock: ClockInput): FrameFormat {
    return {
      bitTime: CLOCK_FACTORS[this.mode & MODE.factor] * clock.period,
      dataBits: this.characterBits + (this.mode & MODE.parity ? 1 : 0),
      stopBits: this.mode >> 6 > 1 ? 2 : 1,
    };
  }

  /** The character cut to its length, with its parity bit above it. */
  private withParity(byte: number): number {
    const character = byte & ((1 << this.characterBits) - 1);
    if (!(this.mode & MODE.parity)) return character;
    let parity = this.mode & MODE.even ? 0 : MARK;
    for (let bits = character; bits !== 0; bits >>= 1) parity ^= bits & 1;
    return character | (parity << this.characterBits);
  }

  private onBus(): void {
    const { state } = this;
    const access = this.strobes.value;
    this.control.attend(access === READING || access === WRITING ? EDGES : DEAF);
    this.dataIn.attend(access === WRITING ? EDGES : DEAF);
    const { write } = state;
    state.write =
      access === WRITING ? { control: this.control.value === 1, byte: this.dataIn.value } : null;
    if (write && !state.write) {
      if (write.control) this.takeControl(write.byte);
      else state.sendBuffer = write.byte;
    }
    if (access === READING && this.control.value === 0) state.flags &= ~STATUS.rxReady;
    this.update();
  }

  private takeControl(byte: number): void {
    const { state } = this;
    if (state.mode === null) {
      state.mode = byte;
      if ((byte & MODE.factor) === 0) state.syncCharactersDue = byte & MODE.singleSync ? 1 : 2;
    } else if (state.syncCharactersDue > 0) {
      state.syncCharactersDue--;
    } else if (byte & COMMAND.reset) {
      this.powerOn();
    } else {
      state.command = byte;
      if (byte & COMMAND.errorReset) state.flags &= STATUS.rxReady;
    }
  }

  private onFrame(data: number, framed: boolean): void {
    const { state } = this;
    if (!(state.command & COMMAND.rxEnable)) return;
    if (state.flags & STATUS.rxReady) state.flags |= STATUS.overrun;
    if (!framed) state.flags |= STATUS.framing;
    if (data !== this.withParity(data)) state.flags |= STATUS.parity;
    state.flags |= STATUS.rxReady;
    state.receiveBuffer = data & ((1 << this.characterBits) - 1);
    this.update();
  }

  private nextFrame(): number | null {
    const byte = this.maySend ? this.state.sendBuffer : null;
    if (byte !== null) this.state.sendBuffer = null;
    this.driveOutputs(byte !== null);
    return byte === null ? null : this.withParity(byte);
  }

  private update(): void {
    if (this.maySend && this.state.sendBuffer !== null) this.transmitter.wake();
    this.driveOutputs(false);
  }

  private driveOutputs(startingFrame: boolean): void {
    const { command, receiveBuffer } = this.state;
    const status = this.status & ~(startingFrame ? STATUS.txEmpty : 0);
    const ready = status & (STATUS.rxReady | STATUS.txEmpty | (this.maySend ? STATUS.txReady : 0));
    const handshake = (command & COMMAND.dtr ? 0 : 0b01000) | (command & COMMAND.rts ? 0 : 0b10000);
    this.signals.drive(ready | handshake, DELAY);
    if (this.strobes.value !== READING) this.dataOut.drive(RELEASED, DELAY);
    else this.dataOut.drive(this.control.value ? status : receiveBuffer, ACCESS_TIME);
  }
}

export const i8251: ChipType = {
  name: '8251',
  pinout: `D2 D3 RxD GND D4 D5 D6 D7 /TxC /WR /CS C/D /RD RxRDY
    TxRDY SYNDET /CTS TxEMPTY TxD CLK RESET /DSR /RTS /DTR /RxC VCC D0 D1`.split(/\s+/),
  supply: TTL_SUPPLY,
  create: (pins) => new I8251(pins),
};
