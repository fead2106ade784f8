// What can be out of true in a drive. The ranges and the steps are our own.

export interface Range {
  readonly least: number;
  readonly most: number;
  /** What the smallest turn of the hand changes. */
  readonly step: number;
  readonly nominal: number;
  readonly unit: string;
}

const around = (nominal: number, reach: number, step: number, unit: string): Range => ({
  least: nominal - reach,
  most: nominal + reach,
  step,
  nominal,
  unit,
});

/** Lengths count inwards, towards the hub. */
export const RANGES = {
  speed: around(100, 15, 0.1, '%'),
  /** Both delays of the erase gate. */
  erase: around(100, 40, 1, '%'),
  /** By how much successive read intervals differ. */
  asymmetry: around(0, 4, 0.1, 'µs'),
  /** The resistor that damps the write current. More of it rings more. */
  termination: { least: 75, most: 400, step: 5, nominal: 100, unit: '%' },
  /** The stepper motor, and the head with it. */
  radial: around(0, 400, 5, 'µm'),
  /** The track-00 sensor. */
  sensor: around(0, 1000, 10, 'µm'),
  /** The track-00 stop. */
  stop: around(0, 400, 20, 'µm'),
  /** How much later the index pulse comes. */
  index: around(0, 1000, 20, 'µs'),
  /** The tilt of the head's gap. */
  azimuth: around(0, 90, 1, "'"),
  /** How much of the read level each takes away. Cleaning removes the dirt. */
  dirt: { least: 0, most: 100, step: 1, nominal: 0, unit: '%' },
  wear: { least: 0, most: 100, step: 1, nominal: 0, unit: '%' },
} as const satisfies Record<string, Range>;

export type AdjustmentName = keyof typeof RANGES;
export type Adjustments = Readonly<Record<AdjustmentName, number>>;
export const ADJUSTMENT_NAMES = Object.keys(RANGES) as AdjustmentName[];

export const IN_ADJUSTMENT = Object.fromEntries(
  ADJUSTMENT_NAMES.map((name) => [name, RANGES[name].nominal]),
) as Adjustments;

/** Where a trimmer or a screw stands after some steps. It stops at the ends of its range. */
export function turned(name: AdjustmentName, value: number, steps: number): number {
  const { least, most, step } = RANGES[name];
  return Math.max(least, Math.min(most, Number((value + steps * step).toFixed(3))));
}
