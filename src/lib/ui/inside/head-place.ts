import type { DriveSituation } from '$lib/bench/situation';

/** The cylinder under the head as a diskette counts them: a half on an odd track of 96 tpi. */
export function disketteCylinder({ cylinder, tpi }: DriveSituation): number {
  return (cylinder * 48) / tpi;
}
