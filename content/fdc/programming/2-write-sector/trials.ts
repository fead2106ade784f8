import type { Trials } from '$lib/course/trials';
import { DOUBLE_DENSITY, SINGLE_DENSITY } from '../benches';
import { writeSector } from '../trial/transfers';

export default {
  'polling.program': writeSector(SINGLE_DENSITY, 'polling'),
  'waiting.program': writeSector(DOUBLE_DENSITY, 'wait port'),
} satisfies Trials;
