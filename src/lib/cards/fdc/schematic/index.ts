// The circuit diagram of the card, in the pieces that the lessons show. The original is lost:
// these are drawn from the netlist, and a test holds them to it.
import { busDriver, comparator, decoder } from './blocks/addressing';
import { clocks } from './blocks/clocks';
import { controlPort, driveSelect, motor } from './blocks/control';
import { controller } from './blocks/controller';
import { head, index, readWrite } from './blocks/drive-lines';
import { interrupt, wait } from './blocks/handshake';
import type { Drawing } from './drawing';

export const DRAWINGS = {
  comparator,
  decoder,
  'bus-driver': busDriver,
  wait,
  'control-port': controlPort,
  motor,
  clocks,
  'drive-select': driveSelect,
  index,
  controller,
  head,
  'read-write': readWrite,
  interrupt,
} as const satisfies Record<string, Drawing>;

export type DrawingName = keyof typeof DRAWINGS;
