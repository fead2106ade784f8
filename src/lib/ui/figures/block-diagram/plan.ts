// The card's blocks and the signals between them, in units of the sheet.
import type { IcName } from '$lib/cards/fdc/names';
import type { DrawingName } from '$lib/cards/fdc/schematic';
import type { Position } from '$lib/cards/fdc/schematic/geometry';
import type { Box } from '../../board/geometry';
import { m } from '../../i18n';

export const HEIGHT = 272;

export interface CardBlock {
  readonly name: () => string;
  readonly job: () => string;
  readonly ics: readonly IcName[];
  /** Where it begins in the schematic. */
  readonly drawing: DrawingName;
  readonly box: Box;
}

const LEFT = { x: 66, width: 98, height: 44 };
const MIDDLE = { x: 208, width: 88, height: 44 };
const RIGHT = { x: 324, width: 88, height: 44 };

export const BLOCKS: readonly CardBlock[] = [
  {
    name: m.schematic_map_decoding,
    job: m.schematic_map_decoding_job,
    ics: ['IC1', 'IC2', 'IC3'],
    drawing: 'comparator',
    box: { ...LEFT, y: 10 },
  },
  {
    name: m.schematic_map_bus_driver,
    job: m.schematic_map_bus_driver_job,
    ics: ['IC4'],
    drawing: 'bus-driver',
    box: { ...LEFT, y: 100 },
  },
  {
    name: m.schematic_map_wait,
    job: m.schematic_map_wait_job,
    ics: ['IC5', 'IC6', 'IC7'],
    drawing: 'wait',
    box: { ...LEFT, y: 174 },
  },
  {
    name: m.schematic_map_port,
    job: m.schematic_map_port_job,
    ics: ['IC7', 'IC11', 'IC12'],
    drawing: 'control-port',
    box: { ...MIDDLE, y: 10 },
  },
  {
    name: m.schematic_map_controller,
    job: m.schematic_map_controller_job,
    ics: ['IC8'],
    drawing: 'controller',
    box: { ...MIDDLE, y: 100, height: 84 },
  },
  {
    name: m.schematic_map_clocks,
    job: m.schematic_map_clocks_job,
    ics: ['IC10', 'IC13'],
    drawing: 'clocks',
    box: { ...MIDDLE, y: 224 },
  },
  {
    name: m.schematic_map_cable,
    job: m.schematic_map_cable_job,
    ics: ['IC14', 'IC15', 'IC16'],
    drawing: 'head',
    box: { ...RIGHT, y: 10, height: 122 },
  },
  {
    name: m.schematic_map_separator,
    job: m.schematic_map_separator_job,
    ics: ['IC9'],
    drawing: 'read-write',
    box: { ...RIGHT, y: 148 },
  },
];

/** What lies beyond the card, as a bar on either side. */
export const EDGES = [
  { name: m.schematic_map_bus, x: 4 },
  { name: m.schematic_map_drive, x: 438 },
] as const;

export interface Arrow {
  readonly path: string;
  readonly kind?: 'data' | 'select';
  readonly bothWays?: boolean;
}

export const ARROWS: readonly Arrow[] = [
  { path: 'M22 32H66' },
  { path: 'M22 122H66', kind: 'data', bothWays: true },
  { path: 'M66 196H22' },
  { path: 'M164 22H208', kind: 'select' },
  { path: 'M115 54V100', kind: 'select' },
  { path: 'M115 78H252V100', kind: 'select' },
  { path: 'M178 78V186H164', kind: 'select' },
  { path: 'M164 122H208', kind: 'data', bothWays: true },
  { path: 'M190 122V42H208', kind: 'data' },
  { path: 'M208 168H190V204H164' },
  { path: 'M296 32H324' },
  { path: 'M296 116H324', bothWays: true },
  { path: 'M412 71H438', bothWays: true },
  { path: 'M438 170H412' },
  { path: 'M324 170H296' },
  { path: 'M264 224V184' },
  { path: 'M296 246H368V192' },
];

export const LABELS: readonly (readonly [text: () => string, at: Position])[] = [
  [(): string => 'A2–A7', [44, 22]],
  [(): string => 'D0–D7', [44, 110]],
  [(): string => 'READY', [44, 186]],
  [m.schematic_map_select, [146, 70]],
  [(): string => 'DRQ, INTRQ', [221, 196]],
  [(): string => '1 MHz', [282, 206]],
  [(): string => '4 MHz', [332, 238]],
];
