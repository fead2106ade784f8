// Two D flip-flops (rising edge) with preset and clear. With both low, Q and /Q are both high.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { ClockOutput } from '$lib/sim/clock-output';
import { EDGES, type Input, WAVES } from '$lib/sim/input';
import type { Pins } from '$lib/sim/pins';
import { invertWave, nextRise, type Wave, waveLevel } from '$lib/sim/wave';

const DELAY = 20;

// Bits of the two asynchronous inputs.
const PRESET = 0b01;
const CLEAR = 0b10;
const NEITHER_ACTIVE = PRESET | CLEAR;

interface FlipFlopState {
  q: number;
  clock: number;
  /** The steady clock that it is dividing by two without edges. */
  dividing: Wave | null;
}

class FlipFlop {
  private readonly q: ClockOutput;
  private readonly notQ: ClockOutput;
  private readonly d: Input;
  private readonly clock: Input;
  private readonly direct: Input;

  constructor(
    private readonly pins: Pins,
    unit: number,
    private readonly state: () => FlipFlopState,
  ) {
    this.q = pins.clockOutput(`${unit}Q`);
    this.notQ = pins.clockOutput(`/${unit}Q`);
    this.d = pins.input(`${unit}D`);
    this.clock = pins.input(`${unit}CLK`, () => this.update());
    this.direct = pins.input([`/${unit}PRE`, `/${unit}CLR`], () => this.update());
  }

  powerOn(): void {
    Object.assign(this.state(), { q: 0, clock: this.clock.value, dividing: null });
  }

  update(): void {
    const state = this.state();
    const divides = this.direct.value === NEITHER_ACTIVE && this.d.follows(this.notQ.output);
    this.clock.attend(divides ? WAVES : EDGES);
    this.d.attend(divides ? WAVES : EDGES);

    const { wave } = this.clock;
    if (state.dividing) {
      if (divides && wave && sameWave(wave, state.dividing)) return;
      // An edge may still be on its way to the outputs.
      state.q = waveLevel(this.q.wave!, this.pins.now + DELAY);
      state.clock = waveLevel(state.dividing, this.pins.now);
      state.dividing = null;
    }
    if (divides && wave) this.divide(state, wave);
    else this.follow(state, divides ? state.q ^ 1 : this.d.value);
  }

  private divide(state: FlipFlopState, clock: Wave): void {
    const firstToggle = nextRise(clock, this.pins.now) + DELAY;
    const half: Wave = {
      period: 2 * clock.period,
      high: clock.period,
      rise: state.q ? firstToggle + clock.period : firstToggle,
      from: firstToggle - 1,
    };
    state.dividing = clock;
    this.q.oscillate(half);
    this.notQ.oscillate(invertWave(half, 0));
  }

  private follow(state: FlipFlopState, d: number): void {
    const direct = this.direct.value;
    const clock = this.clock.wave ? waveLevel(this.clock.wave, this.pins.now) : this.clock.value;
    if (direct !== NEITHER_ACTIVE) state.q = direct & PRESET ? 0 : 1;
    else if (clock > state.clock) state.q = d;
    state.clock = clock;
    this.q.drive(state.q, DELAY);
    this.notQ.drive(direct & CLEAR ? state.q ^ 1 : 1, DELAY);
  }
}

function sameWave(first: Wave, second: Wave): boolean {
  return first.period === second.period && first.rise === second.rise;
}

export const sn74ls74: ChipType = {
  name: '74LS74',
  pinout: '/1CLR 1D 1CLK /1PRE 1Q /1Q GND /2Q 2Q /2PRE 2CLK 2D /2CLR VCC'.split(' '),
  supply: TTL_SUPPLY,
  create(pins): Chip {
    const cleared = (): FlipFlopState => ({ q: 0, clock: 1, dividing: null });
    const state = { first: cleared(), second: cleared() };
    const flipFlops = [
      new FlipFlop(pins, 1, () => state.first),
      new FlipFlop(pins, 2, () => state.second),
    ];
    return {
      state,
      powerOn: (): void => flipFlops.forEach((flipFlop) => flipFlop.powerOn()),
      rewired: (): void => flipFlops.forEach((flipFlop) => flipFlop.update()),
    };
  },
};
