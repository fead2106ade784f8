import { BenchError } from '../bench-error';
import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';
import { DRIVE_NAMES, type DriveName } from '../setup';

/** The reach of a drive's speed trimmer, in per cent of the nominal speed. */
export const SLOWEST_SPINDLE = 85;
export const FASTEST_SPINDLE = 115;

export type SurfaceAction = { kind: 'surface-spindle'; drive: DriveName; percent: number };

export const SURFACE_HANDLERS: Handlers<SurfaceAction> = {
  'surface-spindle'({ rack }, { drive, percent }) {
    if (!(percent >= SLOWEST_SPINDLE && percent <= FASTEST_SPINDLE)) {
      throw new BenchError({
        de: `Die Drehzahl lässt sich von ${SLOWEST_SPINDLE} bis ${FASTEST_SPINDLE} % einstellen.`,
        en: `The speed can be set from ${SLOWEST_SPINDLE} to ${FASTEST_SPINDLE} %.`,
      });
    }
    rack.drives[drive].setSpeed(percent);
  },
};

export const SURFACE_RULES: Readonly<Record<string, Rule>> = {
  spindle: (words) => ({
    kind: 'surface-spindle',
    drive: words.oneOf(DRIVE_NAMES),
    percent: words.number(),
  }),
};
