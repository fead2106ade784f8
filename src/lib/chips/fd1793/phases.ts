import type { Command, Phase } from './flow';
import { headPhases } from './head-load';
import { idSearchPhases } from './id-search';
import { restore, seek, step, stepIn, stepOut, type1Phases } from './type-1';
import { readSector, type2Phases, writeSector } from './type-2';
import { readAddress, readTrack, type3Phases, writeTrack } from './type-3';

export type PhaseName =
  | 'idle'
  | 'starting'
  | 'settling'
  | 'awaiting HLT'
  | 'setting direction'
  | 'seeking'
  | 'stepping'
  | 'searching ID'
  | 'reading ID'
  | 'searching data'
  | 'reading data'
  | 'passing ID'
  | 'awaiting first byte'
  | 'passing gap'
  | 'writing mark'
  | 'writing data'
  | 'searching address'
  | 'reading address'
  | 'ending address'
  | 'awaiting track start'
  | 'reading track'
  | 'awaiting format byte'
  | 'awaiting format start'
  | 'writing track';

export const PHASES: Readonly<Record<PhaseName, Phase>> = {
  starting: { elapsed: (chip) => chip.command.start(chip) },
  ...headPhases,
  ...idSearchPhases,
  ...type1Phases,
  ...type2Phases,
  ...type3Phases,
};

/** Commands of Types I to III, by the high four bits. */
export function commandOf(byte: number): Command {
  if (byte < 0x10) return restore;
  if (byte < 0x20) return seek;
  if (byte < 0x40) return step;
  if (byte < 0x60) return stepIn;
  if (byte < 0x80) return stepOut;
  if (byte < 0xa0) return readSector;
  if (byte < 0xc0) return writeSector;
  if (byte < 0xe0) return readAddress;
  return byte < 0xf0 ? readTrack : writeTrack;
}
