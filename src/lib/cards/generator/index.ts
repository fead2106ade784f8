// The bus signal generator 5.1. Its circuit is not documented. That it takes the bus from the
// processor through HOLD, and hands its address to the bus display, is inferred from its use.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import { type Output, RELEASED } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import { MS, SECOND } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import { ADDRESS_BUS, DATA_BUS, STROBES } from '../backplane/signals';
import { type Card, singlePartCard } from '../card';
import { GENERATOR_KEYS, type GeneratorKey } from './keys';

const DELAY = 20;
/** The data lines are let go before a read strobe falls. */
const DATA_DELAY = 10;
const REPEAT_HOLD = 100 * MS;
const REPEAT_PAUSE = SECOND - REPEAT_HOLD;

/** The lead that tells the bus display where to stop. */
export const STOP_ADDRESS_PINS = pinNames('STOP', 0, 15);

export interface GeneratorState {
  on: boolean;
  address: number;
  data: number;
  held: GeneratorKey[];
  /** Our addition: IOW taps itself once a second, in place of a second hand. */
  repeat: boolean;
}

export class Generator implements Chip {
  readonly state: GeneratorState = { on: false, address: 0, data: 0, held: [], repeat: false };
  /** Called as a key is let go while the generator drives the bus. */
  onCycle: (key: GeneratorKey) => void = () => {};
  private powered = false;
  private readonly address: Output;
  private readonly data: Output;
  private readonly strobes: Output;
  private readonly hold: Output;
  private readonly stopAddress: Output;
  private readonly repeater: Timer;

  constructor(pins: Pins) {
    this.address = pins.output(ADDRESS_BUS);
    this.data = pins.output(DATA_BUS);
    this.strobes = pins.output(STROBES);
    this.hold = pins.output('HOLD');
    this.stopAddress = pins.output(STOP_ADDRESS_PINS);
    this.repeater = pins.timer('repeat', () => this.setKey('IOW', !this.isHeld('IOW')));
  }

  powerOn(): void {
    this.powered = true;
    this.update();
  }

  powerOff(): void {
    this.powered = false;
  }

  set(switches: Partial<Pick<GeneratorState, 'on' | 'address' | 'data'>>): void {
    Object.assign(this.state, switches);
    this.update();
  }

  setKey(key: GeneratorKey, down: boolean): void {
    if (down === this.isHeld(key)) return;
    const { state } = this;
    state.held = GENERATOR_KEYS.filter((other) => (other === key ? down : this.isHeld(other)));
    if (!down && this.powered && state.on) this.onCycle(key);
    if (key === 'IOW') this.repeater.stop();
    this.update();
  }

  setRepeat(repeat: boolean): void {
    if (repeat === this.state.repeat) return;
    this.state.repeat = repeat;
    this.setKey('IOW', repeat);
    this.repeater.stop();
    this.update();
  }

  private isHeld(key: GeneratorKey): boolean {
    return this.state.held.includes(key);
  }

  private update(): void {
    if (!this.powered) return;
    const { on, address, data, repeat } = this.state;
    const reading = this.isHeld('IOR') || this.isHeld('MEMR');
    const strobes = GENERATOR_KEYS.reduce(
      (bits, key, index) => bits | (this.isHeld(key) ? 0 : 1 << index),
      0,
    );
    this.hold.drive(on ? 1 : RELEASED, DELAY);
    this.address.drive(on ? address : RELEASED, DELAY);
    this.strobes.drive(on ? strobes : RELEASED, DELAY);
    this.data.drive(on && !reading ? data : RELEASED, DATA_DELAY);
    this.stopAddress.drive(address, DELAY);
    if (repeat && !this.repeater.running) {
      this.repeater.start(this.isHeld('IOW') ? REPEAT_HOLD : REPEAT_PAUSE);
    }
  }
}

const SIGNALS = [...ADDRESS_BUS, ...DATA_BUS, ...STROBES, 'HOLD'] as const;

const generator: ChipType<Generator> = {
  name: 'bus signal generator',
  pinout: [...SIGNALS, ...STOP_ADDRESS_PINS, 'VCC', 'GND'],
  supply: TTL_SUPPLY,
  create: (pins) => new Generator(pins),
};

export const generatorCard: Card = singlePartCard('generator', generator, SIGNALS);
