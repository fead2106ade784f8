import { CYLINDERS } from '$lib/floppy/geometry';
import { RANGES } from '$lib/floppy/service/adjustments';
import { BenchError } from '../bench-error';
import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';
import { DRIVE_NAMES, type DriveName } from '../setup';
import { damage, type DamageAction, DEGREES, type Harm } from './damage';

/** The reach of a drive's speed trimmer, in per cent of the nominal speed. */
export const SLOWEST_SPINDLE = RANGES.speed.least;
export const FASTEST_SPINDLE = RANGES.speed.most;

export type SurfaceAction =
  DamageAction | { kind: 'surface-spindle'; drive: DriveName; percent: number };

export const SURFACE_HANDLERS: Handlers<SurfaceAction> = {
  'surface-damage': damage,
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

const damageRule =
  (harm: Harm): Rule =>
  (words) => {
    const below = (keyword: string, limit: number): number => {
      words.oneOf([keyword], `"${keyword}"`);
      return words.take(`a whole number from 0 to ${limit - 1}`, (word) =>
        /^\d+$/.test(word) && Number(word) < limit ? Number(word) : undefined,
      );
    };
    return {
      kind: 'surface-damage',
      harm,
      drive: words.oneOf(DRIVE_NAMES),
      side: below('side', 2),
      cylinder: below('track', CYLINDERS),
      degrees: below('angle', DEGREES),
      onCopy: words.accept('copy'),
    };
  };

export const SURFACE_RULES: Readonly<Record<string, Rule>> = {
  magnet: damageRule('magnet'),
  scratch: damageRule('scratch'),
  spindle: (words) => ({
    kind: 'surface-spindle',
    drive: words.oneOf(DRIVE_NAMES),
    percent: words.number(),
  }),
};
