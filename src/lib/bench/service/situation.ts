import type { Drive } from '$lib/floppy/drive';
import type { DriveJumper, Tpi } from '$lib/floppy/drive-model';
import type { ServicedDrive } from '$lib/floppy/service/quantities';

/** What a drive shows on the service bench. */
export interface ServiceSituation extends ServicedDrive {
  /** Those that are closed. */
  readonly jumpers: readonly DriveJumper[];
  readonly tpi: Tpi;
  readonly headLoaded: boolean;
}

export function describeService({ state, adjustments }: Drive): ServiceSituation {
  const { model, jumpers, tpi, headLoaded } = state;
  return { model, adjustments, jumpers, tpi, headLoaded };
}
