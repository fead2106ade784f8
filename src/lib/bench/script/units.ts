import { MS, NS, SECOND, type Time, US } from '$lib/sim/time';

const UNITS: Readonly<Record<string, Time>> = { s: SECOND, ms: MS, us: US, ns: NS };

export function parseTime(word: string): Time | undefined {
  const match = /^(\d+(?:\.\d+)?|\.\d+)(ns|us|ms|s)$/i.exec(word.replace(/[µμ]/, 'u'));
  return match ? Math.round(Number(match[1]) * UNITS[match[2].toLowerCase()]) : undefined;
}

/** In the largest unit that fits, as a script would write it. */
export function formatTime(time: Time): string {
  const [name, unit] = Object.entries(UNITS).find(([, size]) => time >= size) ?? ['ns', NS];
  return `${Number((time / unit).toPrecision(6))}${name}`;
}

const PREFIXES: Readonly<Record<string, number>> = { '': 1, k: 1e3, u: 1e-6, n: 1e-9 };

/** Ohms or farads, as 150k or 47u. */
export function parseValue(word: string): number | undefined {
  const match = /^(\d{1,6}(?:\.\d+)?)([kun]?)f?$/.exec(word.toLowerCase().replace(/[µμ]/, 'u'));
  return match && Number(match[1]) > 0 ? Number(match[1]) * PREFIXES[match[2]] : undefined;
}
