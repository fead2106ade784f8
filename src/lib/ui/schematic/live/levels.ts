import type { LevelReading } from '$lib/bench/instruments/readings';
import { m } from '../../i18n';

export const LEVEL_WORDS: Readonly<Record<LevelReading, () => string>> = {
  H: () => 'H',
  L: () => 'L',
  open: m.schematic_level_open,
  conflict: m.schematic_level_conflict,
  pulses: m.schematic_level_pulses,
};
