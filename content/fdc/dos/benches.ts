// The computer at the monitor's prompt, with the diskette that the exercises before have left.
import { hex } from '$lib/bench/hex';
import { after, BENCHES } from '../benches';
import { FILES } from './exercise-files';

export const AT_THE_MONITOR = after(
  BENCHES.computer,
  'power on',
  'wait 100ms',
  'type " "',
  'until "KMD >"',
);

/** The label tells the diskettes of different pages apart in the box. */
export const withFormattedDiskette = (page: string): string =>
  after(AT_THE_MONITOR, `disk A formatted "MINI-DOS ${page}"`);

export const withExerciseFiles = (page: string): string =>
  after(
    withFormattedDiskette(page),
    ...FILES.map(
      ({ name, start, stop }) => `disk A store ${name} ${hex(start, 4)} ${hex(stop, 4)}`,
    ),
  );
