// Where things are in the picture of each model. The arrangement is ours; the names are the manual's.
import type { DriveName } from '$lib/bench/setup';
import { DRIVE_MODELS, type DriveModelName } from '$lib/floppy/drive-model';
import type { AdjustmentName } from '$lib/floppy/service/adjustments';
import type { Vector } from '../../board/geometry';
import type { TestPoint } from '../TestPoints.svelte';

export const PICTURE = { width: 620, height: 310 };
export const SPINDLE: Vector = { x: 124, y: 155 };
/** Units of the picture to a millimetre of the mechanism. */
export const SCALE = 1.55;

export interface Layout {
  readonly casting: string;
  readonly laminate: string;
  readonly carriage: string;
  /** The stepper is below the carriage (1) or above it (-1), and the track-00 sensor opposite. */
  readonly stepperSide: 1 | -1;
  readonly roundStepper: boolean;
  /** How many test points stand in a row, and how far down the rows, the chips and the jumpers are. */
  readonly columns: number;
  readonly rows: { readonly points: number; readonly parts: number; readonly jumpers: number };
}

const TEAC: Layout = {
  casting: '#b4bbbf',
  laminate: '#1c6842',
  carriage: '#24282b',
  stepperSide: 1,
  roundStepper: false,
  columns: 6,
  rows: { points: 50, parts: 152, jumpers: 214 },
};

const PLAIN: Layout = { ...TEAC, casting: '#a3abb0', laminate: '#2f6a35', carriage: '#e9e4d4' };

export const LAYOUTS: Readonly<Record<DriveModelName, Layout>> = {
  standard: PLAIN,
  newer: PLAIN,
  teac: TEAC,
  mitsubishi: {
    casting: '#b8ad88',
    laminate: '#14565c',
    carriage: '#e9e4d4',
    stepperSide: -1,
    roundStepper: true,
    columns: 5,
    rows: { points: 168, parts: 112, jumpers: 54 },
  },
};

export const BOARD = { x: 354, width: 264, height: 246 };
export const BOARD_MIDDLE = BOARD.x + BOARD.width / 2;
const ROW_PITCH = 46;

export function testPointsOf(drive: DriveName, model: DriveModelName): TestPoint[] {
  const names = Object.keys(DRIVE_MODELS[model].testPoints);
  if (names.length === 0) return [];
  const { columns, rows } = LAYOUTS[model];
  const pitch = (BOARD.width - 16) / columns;
  return [...names, 'TPG'].map((name, index) => ({
    point: `${drive}.${name}`,
    x: BOARD.x + 8 + pitch * ((index % columns) + 0.5),
    y: rows.points + ROW_PITCH * Math.floor(index / columns),
  }));
}

export interface AdjusterPlace extends Vector {
  readonly look: 'screw' | 'trimmer';
  /** How far below it its tag is. */
  readonly tag: number;
}

export function adjusterPlaces({
  stepperSide,
  rows,
}: Layout): Partial<Record<AdjustmentName, AdjusterPlace>> {
  const trimmer = (x: number, y: number): AdjusterPlace => ({ x, y, look: 'trimmer', tag: 23 });
  const screw = (x: number, down: number, tag: number): AdjusterPlace => ({
    x,
    y: SPINDLE.y + down,
    look: 'screw',
    tag,
  });
  return {
    index: screw(135, -76, -25),
    radial: screw(284, 78 * stepperSide, 50 * stepperSide),
    sensor: screw(284, -76 * stepperSide, -26 * stepperSide),
    stop: screw(320, 0, -26 * stepperSide),
    erase: trimmer(386, rows.parts),
    asymmetry: trimmer(447, rows.parts),
    termination: trimmer(511, rows.parts),
    speed: trimmer(470, 272),
  };
}
