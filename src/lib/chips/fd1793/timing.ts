// Times in periods of CLK, which are microseconds at the 1 MHz used for 5.25-inch drives.
import type { Time } from '$lib/sim/time';
import { CELLS_PER_BYTE, type Encoding } from '../recording/cells';

type ByEncoding = Readonly<Record<Encoding, number>>;

export const CELL_CLOCKS: ByEncoding = { fm: 4, mfm: 2 };
export const WRITE_PULSE_CLOCKS: ByEncoding = { fm: 1, mfm: 0.5 };
export const COMMAND_START_CLOCKS: ByEncoding = { fm: 24, mfm: 12 };
export const STEP_PULSE_CLOCKS: ByEncoding = { fm: 8, mfm: 4 };
export const DIRECTION_SETUP_CLOCKS = 24;
/** By the command's bits r1 and r0. */
export const STEP_CLOCKS = [6_000, 12_000, 20_000, 30_000];
export const TEST_STEP_CLOCKS = [368, 380, 396, 416];
export const SETTLE_CLOCKS = 30_000;

export function byteClocks(encoding: Encoding): number {
  return CELLS_PER_BYTE * CELL_CLOCKS[encoding];
}

/** From a cause inside the chip to its pin. This one is in nanoseconds, whatever the clock. */
export const OUTPUT_DELAY: Time = 100;
