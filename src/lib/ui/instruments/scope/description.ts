// A trace in words. Like the picture it is in divisions, and leaves the arithmetic to the learner.
import type { Time } from '$lib/sim/time';
import { m } from '../../i18n';
import type { Beam } from './channels';
import type { Outline, Slope } from './outline';
import { divisionsText, rangeText, timeText } from './texts';

const LISTED = 6;

const SLOPE_TEXTS: Readonly<Record<Slope, (inputs: { place: string }) => string>> = {
  rise: m.instruments_scope_rises,
  fall: m.instruments_scope_falls,
  spike: m.instruments_scope_spike,
};

function shapeText({ edges, slopes, swells, ...levels }: Outline): string {
  const [low, high] = [levels.low, levels.high].map(divisionsText);
  if (edges?.length === 0) return m.instruments_scope_flat({ low });
  if (edges) {
    const places = edges
      .slice(0, LISTED)
      .map((edge, index) => SLOPE_TEXTS[slopes[index]]({ place: divisionsText(edge) }));
    return m.instruments_scope_edges({ low, high, places: places.join('; ') });
  }
  const parts = swells.slice(0, LISTED).map((swell) => {
    const [from, to, height] = [swell.from, swell.to, swell.height].map(divisionsText);
    return m.instruments_scope_swell({ from, to, height });
  });
  return m.instruments_scope_swells({ count: swells.length, low, high, parts: parts.join('; ') });
}

export function describeTrace(outline: Outline | null, beam: Beam, timePerDivision: Time): string {
  const scale = m.instruments_scope_scale({
    beam: beam.name,
    time: timeText(timePerDivision),
    volts: rangeText(beam.voltsPerDivision),
  });
  return `${scale} ${outline ? shapeText(outline) : m.instruments_scope_no_trace()}`;
}
