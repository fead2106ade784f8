// The search for an ID field, which verifying, Read Sector and Write Sector share.
import { FIELD_MARKS, LOCKED } from '../recording/framer';
import { ID_FIELD_BYTES, ID_MARK } from '../recording/marks';
import type { Controller } from './controller';
import type { Phase } from './flow';
import { STATUS } from './status';

const SEARCH_INDEX_PULSES = 5;

/** Leads to the command's `idFound`, or ends it. Without index pulses it searches for ever. */
export function searchId(chip: Controller): void {
  chip.state.indexPulses = 0;
  continueSearch(chip);
}

function continueSearch(chip: Controller): void {
  chip.enter('searching ID');
  chip.decoder.read(FIELD_MARKS);
}

function countIndexPulse(chip: Controller): void {
  // After a Type I command the same bit reads as a seek error.
  if (++chip.state.indexPulses >= SEARCH_INDEX_PULSES) chip.finish(STATUS.recordNotFound);
}

function judgeId(chip: Controller): void {
  const { state, command } = chip;
  if (!command.wantsId?.(chip)) return continueSearch(chip);
  if (state.framer.crc !== 0) {
    state.flags |= STATUS.crcError;
    return continueSearch(chip);
  }
  state.flags &= ~STATUS.crcError;
  command.idFound?.(chip);
}

export const idSearchPhases = {
  'searching ID': {
    indexPulse: countIndexPulse,
    byteRead(chip, byte, isMark): void {
      if (!isMark || byte !== ID_MARK) return;
      chip.enter('reading ID');
      chip.decoder.read(LOCKED);
    },
  },
  'reading ID': {
    indexPulse: countIndexPulse,
    byteRead(chip, byte): void {
      chip.state.id[chip.state.byteCount++] = byte;
      if (chip.state.byteCount === ID_FIELD_BYTES) judgeId(chip);
    },
  },
} satisfies Record<string, Phase>;
