// The two measurements that are made on more than one sheet.
import type { Condition } from '$lib/course';
import type { ServicedDrive } from '$lib/floppy/service/quantities';
import { US } from '$lib/sim/time';
import type { Check } from './cells';
import { ALIGNMENT_DISKETTE, reading } from './conditions';
import { catsEye, ON_THE_INDEX, showing, trueTime } from './picture';

export const lobeRatio = (drive: ServicedDrive, track: number, pair: readonly string[]): Check => ({
  drive,
  quantity: 'lobe-ratio',
  label: {
    de: 'Kleinerer Bauch geteilt durch den größeren',
    en: 'Smaller lobe divided by the larger',
  },
  tolerance: 7,
  when: [...reading(ALIGNMENT_DISKETTE, track), ...catsEye(pair)],
  where: ['scope', ...pair],
});

/** The index starts the sweep, which holds the whole permitted range and the burst's beginning. */
export const FROM_INDEX_TO_BURST: readonly Condition[] = [
  ...ON_THE_INDEX,
  ...showing((situation) => Math.max(400 * US, trueTime('index-to-burst', US)(situation)), 2),
];

export const indexToBurst = (
  drive: ServicedDrive,
  point: string,
  picture: readonly Condition[],
): Check => ({
  drive,
  quantity: 'index-to-burst',
  label: {
    de: 'Zeit von der Indexflanke bis zum Beginn des Bursts',
    en: 'Time from the index edge to the start of the burst',
  },
  tolerance: 25,
  when: [...reading(ALIGNMENT_DISKETTE, 2), ...picture],
  where: ['scope', point],
});
