// The service bench as the sheets find it.
import { type Adjustments, IN_ADJUSTMENT } from '$lib/floppy/service/adjustments';
import type { DriveModelName } from '$lib/floppy/drive-model';
import type { ServicedDrive } from '$lib/floppy/service/quantities';
import { after } from '../fdc/benches';

/** A drive as it comes to the workshop. */
export const delivered = (model: DriveModelName, faults: Partial<Adjustments>): ServicedDrive => ({
  model,
  adjustments: { ...IN_ADJUSTMENT, ...faults },
});

/** That drive on the exerciser, selected and with its motor on. */
export function running({ model, adjustments }: ServicedDrive, ...more: string[]): string {
  const faults = Object.entries(adjustments)
    .filter(([name, value]) => value !== IN_ADJUSTMENT[name as keyof Adjustments])
    .map(([name, value]) => `drive A set ${name} ${value}`);
  return after(
    'setup service',
    `drive A model ${model}`,
    ...faults,
    'exerciser select DS0',
    'exerciser motor on',
    ...more,
  );
}

/** The difference of two test points on the screen, from one index pulse to the next. */
export const difference = (first: string, second: string): string =>
  after(
    `scope ch1 ${first}`,
    `scope ch2 ${second}`,
    'scope ch1 coupling ac',
    'scope ch2 coupling ac',
    'scope ch2 invert on',
    'scope add on',
    'scope ch1 volts 0.2',
    'scope time 20ms',
    'scope ext EX.INDEX',
    'scope trigger ext falling 1.5',
  );
