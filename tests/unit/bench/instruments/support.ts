import { Bench } from '$lib/bench/bench';
import { COLUMNS, COLUMNS_PER_DIVISION } from '$lib/bench/instruments/scope/settings';
import { situationOf } from '$lib/bench/situation';
import { play } from '../../support/script';

/** Plays a script whose lines end in semicolons. */
export const go = (script, bench = new Bench()) => play(script.replaceAll(';', '\n'), bench);

export const after = (script, bench = new Bench()) => situationOf(go(script, bench));

/** The complete card under power. Without shortcuts the preset's long wait would take too long. */
export function card({ shortcuts = true } = {}) {
  const ics = Array.from({ length: 16 }, (_, index) => `IC${index + 1}`).join(' ');
  return go(`fit ${ics};power on;wait 1ms`, new Bench({ shortcuts }));
}

/** Drive A turns for as long as IOW repeats. */
export const SPINNING = 'setup bench;disk A blank;address 00C4;data 01;repeat on;wait 1s';

/** A channel's picture as an eye reads it: volts, and the times of its edges from the left. */
export function picture({ instruments: { scope } }, channel = 1) {
  const trace = scope.screen()[channel - 1];
  const column = scope.settings.timePerDivision / COLUMNS_PER_DIVISION;
  const painted = [...trace].filter((volts) => !Number.isNaN(volts));
  const [low, high] = [Math.min(...painted), Math.max(...painted)];
  const isLow = (index) => trace[2 * index] < (low + high) / 2;
  const isHigh = (index) => trace[2 * index + 1] > (low + high) / 2;
  const onsets = (holds) =>
    Array.from({ length: COLUMNS - 1 }, (_, index) => index + 1)
      .filter((index) => holds(index) && !holds(index - 1))
      .map((index) => index * column);
  return { low, high, falls: onsets(isLow), rises: onsets(isHigh), columns: painted.length / 2 };
}
