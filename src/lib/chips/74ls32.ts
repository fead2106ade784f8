import type { ChipType } from '$lib/sim/chip';
import { quadGate } from './gates/two-input';

/** Four OR gates. */
export const sn74ls32: ChipType = quadGate('74LS32', [0, 1, 1, 1], 14);
