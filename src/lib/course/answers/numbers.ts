import { decimal } from '../text';
import { type Answer, squeezed } from './answer';

type Dimension = 'time' | 'rate' | 'voltage';

/** In capitals, as `squeezed` leaves them. M is milli for seconds and volts, and mega for hertz. */
const UNITS: readonly (readonly [RegExp, Dimension, number])[] = [
  [/^N(S|SEC|SEK)$/, 'time', 1e-9],
  [/^[UΜ](S|SEC|SEK)$/, 'time', 1e-6],
  [/^M(S|SEC|SEK)$/, 'time', 1e-3],
  [/^(S|SEC|SEK|SECONDS?|SEKUNDEN?)$/, 'time', 1],
  [/^(HZ|HERTZ|RPS|(U|UMDR|REV|1)?\/(S|SEC|SEK))$/, 'rate', 1],
  [/^KHZ$/, 'rate', 1e3],
  [/^MHZ$/, 'rate', 1e6],
  [/^(RPM|UPM|MIN\^?[-−]1|(U|UMDR|REV|1)?\/MIN)$/, 'rate', 1 / 60],
  [/^(V|VOLTS?)_?(SS|PP|P-P)?$/, 'voltage', 1],
  [/^MV_?(SS|PP|P-P)?$/, 'voltage', 1e-3],
];

export type Unit = 'ns' | 'µs' | 'ms' | 's' | 'Hz' | 'kHz' | 'MHz' | '1/s' | '1/min' | 'V';

function findUnit(name: string): readonly [RegExp, Dimension, number] | undefined {
  return UNITS.find(([pattern]) => pattern.test(squeezed(name).replace(/\.$/, '')));
}

/** In the given unit, which is also assumed where the text names none. */
export function readQuantity(text: string, unit: Unit): number | undefined {
  const match =
    /^(?:CA\.?|ETWA|ABOUT|[~≈])?\s*\+?(\d+(?:[.,]\d*)?|[.,]\d+)(E[+-]?\d+)?\s*(.*)$/.exec(
      text.normalize('NFKC').trim().toUpperCase(),
    );
  if (!match) return undefined;
  const value = Number(match[1].replace(',', '.') + (match[2] ?? ''));
  if (match[3] === '') return value;
  const [written, wanted] = [findUnit(match[3]), findUnit(unit)!];
  return written?.[1] === wanted[1] ? (value * written[2]) / wanted[2] : undefined;
}

/** A value with a unit. `tolerance` is in that unit; the default is 10 %. */
export function quantity(right: number, unit: Unit, tolerance = right / 10): Answer {
  return {
    entry: { by: 'typing', unit },
    solution: decimal(right, unit),
    format: {
      de: `Schreibe eine Zahl in ${unit}, oder mit einer anderen passenden Einheit.`,
      en: `Write a number in ${unit}, or with another unit that fits.`,
    },
    accepts(text) {
      const value = readQuantity(text, unit);
      // The slack is for binary fractions: 0.275 µs is exactly 250 ns plus 10 %.
      return value === undefined ? undefined : Math.abs(value - right) <= tolerance + right * 1e-9;
    },
  };
}

/** A pin, a track or a count. A word before it, as in "Pin 14", does not matter. */
export function integer(right: number): Answer {
  return {
    entry: { by: 'typing' },
    solution: String(right),
    format: { de: 'Schreibe eine ganze Zahl.', en: 'Write a whole number.' },
    accepts(text) {
      const digits = /^(?:IC\d+[.,/])?[\p{L}.:-]*?(?<!^-)(\d+)[.H]?$/u.exec(squeezed(text))?.[1];
      return digits === undefined ? undefined : Number(digits) === right;
    },
  };
}
