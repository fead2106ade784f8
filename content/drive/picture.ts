// What makes the oscilloscope's picture fit to be read.
import {
  DIVISIONS,
  type ScopeReading,
  TRIGGER_DIVISION,
} from '$lib/bench/instruments/scope/settings';
import type { Situation } from '$lib/bench/situation';
import type { Condition } from '$lib/course';
import { MISSES } from '$lib/course/misses';
import { type Quantity, quantitiesOf } from '$lib/floppy/service/quantities';
import { MS, type Time } from '$lib/sim/time';
import { condition } from '../fdc/conditions';

/** The usual one first. */
type Points = readonly string[];

export const INDEX_POINTS: Points = ['EX.INDEX', 'A.TP4', 'A.TP14'];
export const TEAC_PAIR: Points = ['A.TP9', 'A.TP10'];
export const MITSUBISHI_PAIR: Points = ['A.TPB9', 'A.TPB10'];

/** In volts: less is a line. */
const LEAST_SIGNAL = 0.02;

/** The trace of the first channel that is on one of the points, with that channel's knobs. */
function traceAt(
  { scope }: Situation,
  points: Points,
): { low: number; high: number; volts: number; position: number; ac: boolean } {
  const channel = scope.points.findIndex((point) => points.includes(point ?? ''));
  const number = channel === 1 ? 2 : 1;
  const { low = 0, high = 0 } = scope.measured?.[channel] ?? {};
  return {
    low,
    high,
    volts: scope.settings[`voltsPerDivision${number}`],
    position: scope.settings[`position${number}`],
    ac: scope.settings[`coupling${number}`] === 'ac',
  };
}

/** From peak to peak, in volts. */
export function swingAt(situation: Situation, points: Points): number {
  const { low, high } = traceAt(situation, points);
  return high - low;
}

export const probeOn = (points: Points): Condition[] => [
  condition(({ scope }) => scope.points.some((point) => points.includes(point ?? '')), {
    de: `Weder CH1 noch CH2 liegt an \`${points[0]}\`.`,
    en: `Neither CH1 nor CH2 is on \`${points[0]}\`.`,
  }),
  condition(({ scope }) => !scope.settings.add, {
    de: 'ADD ist an. Hier brauchst du das Signal allein.',
    en: 'ADD is on. Here you need the signal by itself.',
  }),
];

export const acCoupled = (points: Points): Condition =>
  condition((situation) => traceAt(situation, points).ac, {
    de: `Der Kanal an \`${points[0]}\` steht auf DC. Erst AC nimmt die Gleichspannung weg.`,
    en: `The channel on \`${points[0]}\` is set to DC. It takes AC to remove the bias.`,
  });

export const differenceOf = (pair: Points): Condition[] => [
  condition(({ scope }) => pair.every((point) => scope.points.includes(point)), {
    de: `CH1 und CH2 liegen nicht an \`${pair[0]}\` und \`${pair[1]}\`.`,
    en: `CH1 and CH2 are not on \`${pair[0]}\` and \`${pair[1]}\`.`,
  }),
  ...pair.map((point) => acCoupled([point])),
  condition(({ scope }) => scope.settings.add, { de: 'ADD ist aus.', en: 'ADD is off.' }),
  condition(({ scope }) => scope.settings.invert1 !== scope.settings.invert2, {
    de: 'Genau ein Kanal muss invertiert sein, sonst heben sich die Signale auf.',
    en: 'Exactly one channel must be inverted, or the signals cancel.',
  }),
];

/** Between two rare triggers the oscilloscope is waiting, but its last sweep stays on the screen. */
const hasPicture = ({ measured = [] }: ScopeReading): boolean => measured.some(Boolean);

export const standing = condition(
  ({ scope }) =>
    scope.settings.mode === 'auto' ? scope.status === 'triggered' : hasPicture(scope),
  {
    de: 'Das Bild steht nicht. Prüfe Triggerquelle und Pegel. Bei seltenen Flanken hilft die Triggerart NORM.',
    en: 'The picture does not stand still. Check the trigger source and level. Rare edges need the trigger mode NORM.',
  },
);

export const triggeredBy = (points: Points, slope: 'rising' | 'falling'): Condition[] => [
  condition(
    ({ scope }) => {
      const { source } = scope.settings;
      return points.includes((source === 'ext' ? scope.external : scope.points[source - 1]) ?? '');
    },
    {
      de: `Die Triggerquelle ist nicht der Eingang, der an \`${points[0]}\` liegt.`,
      en: `The trigger source is not the input that is on \`${points[0]}\`.`,
    },
  ),
  condition(({ scope }) => scope.settings.slope === slope, {
    de: `Der Trigger steht nicht auf der ${slope === 'rising' ? 'steigenden' : 'fallenden'} Flanke.`,
    en: `The trigger is not set to the ${slope} edge.`,
  }),
  standing,
];

/** A quicker sweep than this runs free in between in auto mode, even if the last one was triggered. */
const AWAITS_THE_INDEX: Time = 20 * MS;

export const ON_THE_INDEX: readonly Condition[] = [
  ...triggeredBy(INDEX_POINTS, 'falling'),
  condition(
    ({ scope: { settings } }) =>
      settings.mode !== 'auto' || settings.timePerDivision >= AWAITS_THE_INDEX,
    {
      de: 'Mit AUTO läuft das Bild zwischen den Indeximpulsen frei. Wähle NORM.',
      en: 'With AUTO the picture runs free between index pulses. Choose NORM.',
    },
  ),
];

const divisionsOf = (time: Time, { scope }: Situation): number =>
  time / scope.settings.timePerDivision;

/** So much time fits behind the trigger, and takes at least so many divisions. */
export const showing = (time: (situation: Situation) => Time, least: number): Condition[] => [
  condition(
    (situation) => divisionsOf(time(situation), situation) <= DIVISIONS.across - TRIGGER_DIVISION,
    {
      de: 'Was du messen willst, reicht über den rechten Rand. Wähle mehr Zeit pro Teilung.',
      en: 'What you want to measure runs off the right edge. Choose more time per division.',
    },
  ),
  condition((situation) => divisionsOf(time(situation), situation) >= least, {
    de: 'Das Bild ist zu gedrängt zum Ablesen. Wähle weniger Zeit pro Teilung.',
    en: 'The picture is too cramped to read. Choose less time per division.',
  }),
];

export const trueTime =
  (quantity: Quantity, unit: Time) =>
  ({ drives }: Situation): Time =>
    quantitiesOf(drives.A)[quantity] * unit;

export const A_WHOLE_TURN: readonly Condition[] = showing(trueTime('period', MS), 3);

/** The trace is there, and at least so many divisions tall. */
export const visible = (points: Points, least = 0.5): Condition[] => [
  condition(({ scope }) => hasPicture(scope), MISSES.noPicture),
  condition((situation) => swingAt(situation, points) >= LEAST_SIGNAL, {
    de: 'Der Schirm zeigt nur eine Linie: Hier kommt kein Signal an.',
    en: 'The screen shows only a line: no signal arrives here.',
  }),
  condition((situation) => swingAt(situation, points) >= least * traceAt(situation, points).volts, {
    de: 'Die Kurve ist zu flach zum Ablesen. Wähle weniger Volt pro Teilung.',
    en: 'The trace is too flat to read. Choose fewer volts per division.',
  }),
];

/** With ADD, the sum is the trace of CH1, whichever of the pair that is on. */
export const heightLegible = (pair: Points): Condition[] => [
  ...visible(pair, 2),
  condition(
    (situation) => {
      const { low, high, volts, position } = traceAt(situation, pair);
      return [low, high].every((peak) => Math.abs(position + peak / volts) <= DIVISIONS.up / 2);
    },
    {
      de: 'Die Kurve ragt aus dem Schirm. Schiebe sie in die Mitte, oder wähle mehr Volt pro Teilung.',
      en: 'The trace runs off the screen. Move it to the middle, or choose more volts per division.',
    },
  ),
];

export const catsEye = (pair: Points): Condition[] => [
  ...differenceOf(pair),
  ...ON_THE_INDEX,
  ...A_WHOLE_TURN,
  ...heightLegible(pair),
];
