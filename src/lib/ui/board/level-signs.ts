import type { LevelReading } from '$lib/bench/instruments/readings';

/** A level in one character. */
export const LEVEL_SIGNS: Readonly<Record<LevelReading, string>> = {
  H: 'H',
  L: 'L',
  open: '–',
  conflict: '!',
  pulses: 'P',
};
