import type { ChipType } from '$lib/sim/chip';
import { hexInverter } from './gates/inverter';

/** Six inverters. */
export const sn74ls04: ChipType = hexInverter('74LS04', 'push-pull', 10);
