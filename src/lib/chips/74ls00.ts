import type { ChipType } from '$lib/sim/chip';
import { quadGate } from './gates/two-input';

/** Four NAND gates. */
export const sn74ls00: ChipType = quadGate('74LS00', [1, 1, 1, 0], 10);
