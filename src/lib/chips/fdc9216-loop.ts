// The FDC9216's loop, which knows neither pins nor time. It is a reconstruction: it keeps to the
// chip's steps and limits, not to its logic array.

// Lengths are in ticks of the internal clock, which is REFCLK divided by 1, 2, 4 or 8.
export const NOMINAL_WINDOW = 8;
const SHORTEST_WINDOW = 6;
const LONGEST_WINDOW = 11;
export const SEPD_WIDTH = 2;
/** How far the long-term correction can take the window from its nominal length. */
const PULL_RANGE = 0.6;

/** The shares of a pulse's distance from the middle that go into the two corrections. */
const PHASE_GAIN = 0.4;
const FREQUENCY_GAIN = 0.015;

/** After this many windows without a pulse the loop lets go and runs at the nominal rate. */
export const WINDOWS_UNTIL_IDLE = 64;
export const NO_PULSE = -1;

export interface Loop {
  /** The length of a window at the present speed of the diskette, with fractions of a tick. */
  window: number;
  /** How far beyond its last whole tick the present window ought to end. */
  remainder: number;
  /** How many ticks before the end of the present window a pulse came. */
  pulseLead: number;
  emptyWindows: number;
}

export function freeRunning(): Loop {
  return { window: NOMINAL_WINDOW, remainder: 0, pulseLead: NO_PULSE, emptyWindows: 0 };
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** Makes the long-term correction and returns the short-term one. */
function followPulse(loop: Loop): number {
  // The pulse is known only to the tick, so it is taken to lie in the middle of that.
  const lateness = loop.window / 2 - (loop.pulseLead + 0.5 + loop.remainder);
  const window = loop.window + FREQUENCY_GAIN * lateness;
  loop.window = clamp(window, NOMINAL_WINDOW - PULL_RANGE, NOMINAL_WINDOW + PULL_RANGE);
  loop.pulseLead = NO_PULSE;
  return PHASE_GAIN * lateness;
}

/** Ends a window, and returns the length of the next. */
export function nextWindow(loop: Loop): number {
  const hadPulse = loop.pulseLead !== NO_PULSE;
  loop.emptyWindows = hadPulse ? 0 : loop.emptyWindows + 1;
  const shift = hadPulse ? followPulse(loop) : 0;
  const ideal = clamp(loop.remainder + loop.window + shift, SHORTEST_WINDOW, LONGEST_WINDOW);
  // Math.round, which is slow, gives the same for these numbers.
  const ticks = (ideal + 0.5) | 0;
  loop.remainder = ideal - ticks;
  return ticks;
}

/** How far into a window of that length the pulse on /SEPD begins. */
export function sepdDelay(ticks: number): number {
  return (ticks - SEPD_WIDTH) >> 1;
}
