import { prefersReducedMotion } from 'svelte/motion';
import { angleAt, type MechanismSituation } from '$lib/bench/surface';
import type { BenchClient } from '../bench/bench-client.svelte';

const HALF_A_TURN = 0.5;

/** For someone who wants less motion, the diskette shows its true angle only while time is paused. */
export function shownAngle(mechanism: MechanismSituation, bench: BenchClient): number {
  if (prefersReducedMotion.current && !bench.paused) return HALF_A_TURN;
  return angleAt(mechanism, bench.situation.now);
}
