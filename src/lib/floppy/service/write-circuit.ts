// The erase gate and the write current, as their trimmers set them.
import { type Time, US } from '$lib/sim/time';
import type { Adjustments } from './adjustments';

const ERASE_DELAY = { on: 260 * US, off: 890 * US };
const NOMINAL_DAMPING = 0.7;
/** Of the head's winding, in radians a nanosecond. */
const RESONANCE = (2 * Math.PI) / (1 * US);

/** From an edge of WRITE GATE until the erase current follows. */
export function eraseDelay(edge: 'on' | 'off', { erase }: Adjustments): Time {
  return Math.round((ERASE_DELAY[edge] * erase) / 100);
}

function ringing({ termination }: Adjustments): { decay: number; swing: number } {
  const damping = (NOMINAL_DAMPING * 100) / termination;
  return { decay: damping * RESONANCE, swing: Math.sqrt(1 - damping ** 2) * RESONANCE };
}

/** The write current some time after it was reversed, on its way from -1 to 1. */
export function writeCurrent(elapsed: Time, adjustments: Adjustments): number {
  const { decay, swing } = ringing(adjustments);
  const wave = Math.cos(swing * elapsed) + (decay / swing) * Math.sin(swing * elapsed);
  return 1 - 2 * Math.exp(-decay * elapsed) * wave;
}

/** As a share of the whole step. */
export function overshoot(adjustments: Adjustments): number {
  const { decay, swing } = ringing(adjustments);
  return Math.exp((-Math.PI * decay) / swing);
}
