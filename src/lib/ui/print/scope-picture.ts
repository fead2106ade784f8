// The oscilloscope's traces, small enough to keep with an attempt: base64 of one byte for each
// value of a trace, which is its height on the screen.
import { COLUMNS, type ScopeReading, type Trace } from '$lib/bench/instruments/scope/settings';
import type { Cell, ScopePicture, Worksheet } from '$lib/course/worksheet';
import { beamsOf, channelsOf } from '../instruments/scope/channels';
import { clamp, tracePath, type VerticalScale } from '../instruments/scope/screen';
import { kindOfTerm } from '../lesson/terms';

const STEPS_PER_DIVISION = 25;
const CENTRE_LINE = 128;
const NO_TRACE = 0;
const IN_DIVISIONS: VerticalScale = { voltsPerDivision: 1, position: 0 };

/** A reading that is typed in, and taken at a test point and not off some display. */
export function readsScope({ equipment }: Worksheet, { kind, entry, where = [] }: Cell): boolean {
  const typedIn = kind === 'measure' && entry.by !== 'instrument';
  const atPoint = where.some((place) => place === 'scope' || kindOfTerm(place) === 'point');
  return typedIn && atPoint && equipment.includes('scope');
}

function packTrace(trace: Trace, { voltsPerDivision, position }: VerticalScale): string {
  const heights = Array.from(trace, (volts) => {
    if (Number.isNaN(volts)) return NO_TRACE;
    const steps = Math.round((position + volts / voltsPerDivision) * STEPS_PER_DIVISION);
    return clamp(CENTRE_LINE + steps, NO_TRACE + 1, 0xff);
  });
  return btoa(String.fromCharCode(...heights));
}

/** Undefined while the screen is empty. */
export function takePicture(
  scope: ScopeReading,
  traces: readonly (Trace | null)[],
): ScopePicture | undefined {
  const beams = beamsOf(channelsOf(scope), scope.settings.add);
  const picture = traces.map((trace, index) => {
    const beam = beams.find(({ number }) => number === index + 1);
    return trace && beam ? packTrace(trace, beam) : null;
  });
  return picture.some(Boolean) ? picture : undefined;
}

/** One channel of a picture as an SVG path. It is empty if there is none, or it is damaged. */
export function picturePath(picture: ScopePicture, channel: number): string {
  try {
    const trace = Float32Array.from(atob(picture[channel - 1] ?? ''), (character) => {
      const height = character.charCodeAt(0);
      return height === NO_TRACE ? NaN : (height - CENTRE_LINE) / STEPS_PER_DIVISION;
    });
    return trace.length === 2 * COLUMNS ? tracePath(trace, IN_DIVISIONS) : '';
  } catch {
    return '';
  }
}
