import type { Trials } from '$lib/course/trials';
import { DOUBLE_DENSITY } from '../benches';
import { readSector } from '../trial/transfers';

export default {
  'experiment.program': readSector(DOUBLE_DENSITY, 'polling', 'loss'),
  'faster.program': readSector(DOUBLE_DENSITY, 'polling'),
} satisfies Trials;
