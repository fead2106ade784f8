import type { ChipType } from '$lib/sim/chip';
import { hexInverter } from './gates/inverter';

/** Six inverting drivers with open collectors. */
export const sn7406: ChipType = hexInverter('7406', 'open-collector', 13);
