import { sn7406 } from '$lib/chips/7406';
import { sn74ls00 } from '$lib/chips/74ls00';
import { sn74ls04 } from '$lib/chips/74ls04';
import { sn74ls123 } from '$lib/chips/74ls123';
import { sn74ls138 } from '$lib/chips/74ls138';
import { sn74ls14 } from '$lib/chips/74ls14';
import { sn74ls175 } from '$lib/chips/74ls175';
import { sn74ls245 } from '$lib/chips/74ls245';
import { sn74ls32 } from '$lib/chips/74ls32';
import { sn74ls74 } from '$lib/chips/74ls74';
import { sn74ls85 } from '$lib/chips/74ls85';
import { fd1793 } from '$lib/chips/fd1793';
import { fdc9216 } from '$lib/chips/fdc9216';
import type { ChipType } from '$lib/sim/chip';
import type { IcName } from './names';

/** The manual reckons both monoflop times as 0.45 R C. */
const MONOFLOP_FACTOR = 0.45;

/** The sixteen socketed ICs. */
export const FDC_ICS: Readonly<Record<IcName, ChipType>> = {
  IC1: sn74ls00,
  IC2: sn74ls85,
  IC3: sn74ls138,
  IC4: sn74ls245,
  IC5: sn74ls04,
  IC6: sn74ls74,
  IC7: sn74ls32,
  IC8: fd1793,
  IC9: fdc9216,
  IC10: sn74ls74,
  IC11: sn74ls123(MONOFLOP_FACTOR),
  IC12: sn74ls175,
  IC13: sn74ls04,
  IC14: sn74ls14,
  IC15: sn7406,
  IC16: sn7406,
};
