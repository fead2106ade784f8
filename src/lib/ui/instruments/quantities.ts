// Numbers as the instruments write them.
import type { MeterReading } from '$lib/bench/instruments/readings';
import { MS, SECOND, type Time } from '$lib/sim/time';

/** Writes a number with the decimal sign of the page's language. */
export type NumberFormat = (value: number, digits?: number) => string;

const CONTINUITY_OHMS = 30;
const SIGNIFICANT_DIGITS = 3;
const PREFIXES = [
  ['G', 1e9],
  ['M', 1e6],
  ['k', 1e3],
  ['', 1],
  ['m', 1e-3],
  ['µ', 1e-6],
  ['n', 1e-9],
] as const;

/** The value in three significant digits, and the prefix that goes with them. */
function scaled(value: number): [digits: number, prefix: string] {
  const rounded = Number(value.toPrecision(SIGNIFICANT_DIGITS));
  const [prefix, size] = PREFIXES.find(([, size]) => Math.abs(rounded) >= size) ?? ['', 1];
  return [Number((rounded / size).toPrecision(SIGNIFICANT_DIGITS)), prefix];
}

export function quantity(value: number, unit: string, format: NumberFormat): string {
  const [digits, prefix] = scaled(value);
  return `${format(digits)} ${prefix}${unit}`;
}

/** What the multimeter's display shows. OL is "over limit": no connection. */
export function meterText({ mode, value }: MeterReading, format: NumberFormat): string {
  if (mode === 'volts') return `${format(value ?? 0, 2)} V`;
  return value === null ? 'OL Ω' : quantity(value, 'Ω', format);
}

export function hasContinuity({ mode, value }: MeterReading): boolean {
  return mode === 'ohms' && value !== null && value < CONTINUITY_OHMS;
}

/** Seconds and hundredths. Like any stopwatch it cuts off what is not yet complete. */
export function stopwatchText(elapsed: Time, format: NumberFormat): string {
  const hundredth = 10 * MS;
  return `${format((elapsed - (elapsed % hundredth)) / SECOND, 2)} s`;
}
