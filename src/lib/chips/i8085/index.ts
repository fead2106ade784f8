// The Intel 8085 together with its address latch and strobe decoder, as a system bus sees it.
// The pins are therefore not those of the 40-pin package: the multiplexed AD bus, IO/M, /RD and /WR
// are not modelled, nor are delays of less than half a clock.
//
//   A0-A15, D0-D7              three-state; a port number appears on both halves of the address
//   /MEMR /MEMW /IOR /IOW      three-state strobes
//   /INTA /ALE /S0 /S1         never released
//   /CLKOUT                    rises as each T-state begins
//   READY, HOLD, /HLDA, /RESIN, /RESOUT, TRAP, RST7.5, RST6.5, RST5.5, INTR, SID, SOD
import { type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Time } from '$lib/sim/time';
import { ADDRESS_PINS, DATA_PINS } from './bus';
import { INTERRUPT_PINS } from './interrupts';
import { I8085 } from './processor';

export { I8085, POWER_ON_RESET } from './processor';
export type { CpuState } from './state';

/** `period` is one T-state: twice the period of the crystal. */
export function i8085(period: Time): ChipType<I8085> {
  if (!Number.isInteger(period) || period < 2) {
    throw new RangeError(`A T-state lasts a whole number of nanoseconds from 2 up, not ${period}`);
  }
  return {
    name: '8085',
    pinout: [
      ...ADDRESS_PINS,
      ...DATA_PINS,
      ...['/MEMR', '/MEMW', '/IOR', '/IOW', '/INTA', '/ALE', '/S0', '/S1', '/CLKOUT'],
      ...['READY', 'HOLD', '/HLDA', '/RESIN', '/RESOUT'],
      ...INTERRUPT_PINS,
      ...['SID', 'SOD', 'VCC', 'GND'],
    ],
    supply: TTL_SUPPLY,
    create: (pins) => new I8085(pins, period),
  };
}
