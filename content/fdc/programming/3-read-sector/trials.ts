import type { Trials } from '$lib/course/trials';
import { DOUBLE_DENSITY, SINGLE_DENSITY } from '../benches';
import { readSector } from '../trial/transfers';

export default {
  'polling.program': readSector(SINGLE_DENSITY, 'polling'),
  'waiting.program': readSector(DOUBLE_DENSITY, 'wait port'),
} satisfies Trials;
