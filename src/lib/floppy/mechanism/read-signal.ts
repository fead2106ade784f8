// The voltage in the read amplifier, as a function of time.
import type { Analogue } from '$lib/sim/analogue';
import { type Time, US } from '$lib/sim/time';
import type { Diskette } from '../diskette';
import { CARRIER_PERIOD, PATTERNS } from '../service/alignment';
import { fullLevel, headPlace, NARROW_PITCH } from '../service/pickup';
import { firstFluxFrom, type Track, TURN } from '../track';
import type { DriveState } from './state';
import { contactOf, type HeadPosition } from './surface-contact';

/**
 * Volts between a pair of outputs at a position of the turn. The preamplifier peaks at each flux
 * change (`Math.cos`), where the differentiator crosses zero (`Math.sin`).
 */
export type Waveform = (position: number, shape: (angle: number) => number) => number;

/** Between flux changes that lie further apart, the voltage dies away. */
const LONGEST_SWING = 20 * US;
/** Half way between the two cat's eyes. */
const PATTERN_REACH = 2 * NARROW_PITCH;

function fluxWaveform(track: Track, level: number): Waveform {
  return (position, shape) => {
    const next = firstFluxFrom(track, position);
    const from = next > 0 ? track[next - 1] : track[track.length - 1] - TURN;
    const to = next < track.length ? track[next] : track[0] + TURN;
    if (to - from > LONGEST_SWING) return 0;
    return (level / 2) * shape(Math.PI * (next + (position - from) / (to - from)));
  };
}

/** Null where the head finds nothing. */
export function waveformUnder(diskette: Diskette, head: HeadPosition): Waveform | null {
  const { cylinder, level } = contactOf(diskette, head);
  if (level > 0) return fluxWaveform(diskette.track(cylinder, head.side)!, level);

  const place = headPlace(head.track, head.adjustments);
  for (const pattern of diskette.patterns ?? []) {
    const track = 2 * pattern.cylinder;
    const distance = place - track * NARROW_PITCH;
    if (pattern.side !== head.side || Math.abs(distance) >= PATTERN_REACH) continue;
    const envelope = PATTERNS[track](distance, head.adjustments.azimuth);
    const peak = fullLevel(place, head.adjustments) / 2;
    return (position, shape) =>
      peak * envelope(position) * shape((2 * Math.PI * position) / CARRIER_PERIOD);
  }
  return null;
}

/** One output of a pair, for as long as the diskette keeps its present speed. */
export function amplified(
  volts: (position: number) => number,
  bias: number,
  { travelled, since, rate }: DriveState,
): Analogue {
  return {
    detail: CARRIER_PERIOD / 2,
    volts: (time: Time) => bias + rate * volts((travelled + (time - since) * rate) % TURN),
  };
}
