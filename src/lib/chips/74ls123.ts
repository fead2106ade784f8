// Two retriggerable monoflops. Each fires when (/CLR and not /A and B) becomes true, so letting
// go of /CLR is a trigger too. The time comes from the resistor and capacitor on its pins.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Pins } from '$lib/sim/pins';
import { NEVER, SECOND, type Time } from '$lib/sim/time';

const DELAY = 23;
const STRAY_FARADS = 20e-12;
/** The capacitor must discharge before a retrigger counts: 0.22 ns for each picofarad. */
const RECOVERY_SECONDS_PER_FARAD = 220;

// Bits of the inputs /A, B and /CLR.
const NOT_CLEARED = 0b100;
const TRIGGERED = 0b110;

interface MonoflopState {
  inputs: number;
  /** When the capacitor has recovered from the last trigger. */
  readyAt: Time;
}

/** Returns what it does at power-on. */
function monoflop(
  pins: Pins,
  unit: number,
  factor: number,
  state: () => MonoflopState,
): () => void {
  const outputs = pins.output([`${unit}Q`, `/${unit}Q`]);
  const setQ = (high: boolean): void => outputs.drive(high ? 0b01 : 0b10, DELAY);
  const timer = pins.timer(`${unit} pulse`, () => setQ(false));
  const inputs = pins.input([`/${unit}A`, `${unit}B`, `/${unit}CLR`], update);

  function trigger(): void {
    if (timer.running && pins.now < state().readyAt) return;
    const farads = STRAY_FARADS + pins.faradsBetween(`${unit}Rext`, `${unit}Cext`);
    const width = factor * pins.ohmsToSupply(`${unit}Rext`) * farads * SECOND;
    state().readyAt = pins.now + Math.round(farads * RECOVERY_SECONDS_PER_FARAD * SECOND);
    // Without a resistor the capacitor never charges, and the pulse never ends.
    if (width === Infinity) timer.startAt(NEVER);
    else timer.start(width);
    setQ(true);
  }

  function update(): void {
    const before = state().inputs;
    state().inputs = inputs.value;
    if (inputs.value === TRIGGERED && before !== TRIGGERED) trigger();
    if (inputs.value & NOT_CLEARED) return;
    timer.stop();
    setQ(false);
  }

  return () => {
    state().inputs = inputs.value;
    setQ(false);
  };
}

/** The pulse lasts `factor` x R x C. Data sheets give 0.28 to 0.45, by maker and circuit. */
export function sn74ls123(factor: number): ChipType {
  return {
    name: '74LS123',
    pinout: '/1A 1B /1CLR /1Q 2Q 2Cext 2Rext GND /2A 2B /2CLR /2Q 1Q 1Cext 1Rext VCC'.split(' '),
    supply: TTL_SUPPLY,
    create(pins): Chip {
      const state = { first: { inputs: 0, readyAt: 0 }, second: { inputs: 0, readyAt: 0 } };
      const starts = [
        monoflop(pins, 1, factor, () => state.first),
        monoflop(pins, 2, factor, () => state.second),
      ];
      return { state, powerOn: (): void => starts.forEach((start) => start()) };
    },
  };
}
