import type { ChipType } from '$lib/sim/chip';
import { hexInverter } from './gates/inverter';

/** Six Schmitt-trigger inverters. Nets have no slopes, so the hysteresis is not modelled. */
export const sn74ls14: ChipType = hexInverter('74LS14', 'push-pull', 15);
