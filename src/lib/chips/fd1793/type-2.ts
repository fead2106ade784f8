// Type II commands transfer sectors: Read Sector and Write Sector.
import { CRC_BYTES } from '../recording/crc';
import { encodeByte, encodeCrcByte, encodeMark, encodeSync } from '../recording/encoder';
import { FIELD_MARKS, LOCKED } from '../recording/framer';
import {
  DATA_MARK,
  DATA_MARK_WINDOW,
  DELETED_DATA_MARK,
  GAP_2_BYTES,
  ID,
  isDataMark,
  isDeletedMark,
  PREAMBLE_BYTES,
  sectorSize,
  SYNC_BYTES,
} from '../recording/marks';
import type { Controller } from './controller';
import type { Command, Phase } from './flow';
import { startTransfer, unlessProtected } from './head-load';
import { searchId } from './id-search';
import { STATUS } from './status';

const DELETED_FLAG = 0x01;
const COMPARE_SIDE_FLAG = 0x02;
const SIDE_FLAG = 0x08;
const MULTIPLE_FLAG = 0x10;

/** In bytes after the ID field: when Write Sector asks for its first byte, and must have it. */
const FIRST_REQUEST = 2;
const FIRST_DEADLINE = 10;
/** Follows the CRC, so that the write current does not end within it. */
const TRAILER = 0xff;

export const readSector: Command = {
  start: startTransfer,
  headReady: searchId,
  wantsId,
  idFound(chip) {
    chip.enter('searching data');
    chip.decoder.read(FIELD_MARKS);
  },
};

export const writeSector: Command = {
  start: startTransfer,
  headReady: unlessProtected(searchId),
  wantsId,
  idFound(chip) {
    chip.decoder.stop();
    chip.waitBytes('passing ID', FIRST_REQUEST);
  },
};

function wantsId(chip: Controller): boolean {
  const { id, track, sector } = chip.state;
  const sideMatches = (id[ID.side] & 1) === Number(chip.hasFlag(SIDE_FLAG));
  if (chip.hasFlag(COMPARE_SIDE_FLAG) && !sideMatches) return false;
  return id[ID.track] === track && id[ID.sector] === sector;
}

function dataLength(chip: Controller): number {
  return sectorSize(chip.state.id[ID.sizeCode]);
}

function endSector(chip: Controller): void {
  if (!chip.hasFlag(MULTIPLE_FLAG)) return chip.finish();
  chip.state.sector = (chip.state.sector + 1) & 0xff;
  searchId(chip);
}

function searchDataMark(chip: Controller, byte: number, isMark: boolean): void {
  const { state } = chip;
  if (isMark && isDataMark(byte)) {
    state.flags &= ~STATUS.deletedMark;
    if (isDeletedMark(byte)) state.flags |= STATUS.deletedMark;
    chip.enter('reading data');
    chip.decoder.read(LOCKED);
  } else if (++state.byteCount >= DATA_MARK_WINDOW[chip.lines.encoding]) {
    chip.finish(STATUS.recordNotFound);
  }
}

function readDataField(chip: Controller, byte: number): void {
  const beyondData = ++chip.state.byteCount - dataLength(chip);
  if (beyondData <= 0) return chip.deliverByte(byte);
  if (beyondData < CRC_BYTES) return;
  if (chip.state.framer.crc === 0) endSector(chip);
  else chip.finish(STATUS.crcError);
}

function writeDataMark(chip: Controller): void {
  const { state } = chip;
  const { encoding } = chip.lines;
  const mark = chip.hasFlag(DELETED_FLAG) ? DELETED_DATA_MARK : DATA_MARK;
  const beyondPreamble = ++state.byteCount - PREAMBLE_BYTES[encoding];
  if (beyondPreamble <= 0) return encodeByte(state.encoder, encoding, 0);
  if (encoding === 'mfm' && beyondPreamble <= SYNC_BYTES) return encodeSync(state.encoder, mark);
  encodeMark(state.encoder, encoding, mark);
  chip.enter('writing data');
}

function writeDataField(chip: Controller): void {
  const { state } = chip;
  const { encoding } = chip.lines;
  const beyondData = ++state.byteCount - dataLength(chip);
  if (beyondData <= 0) {
    encodeByte(state.encoder, encoding, chip.collectByte());
    state.drq = beyondData < 0;
  } else if (beyondData <= CRC_BYTES) {
    encodeCrcByte(state.encoder, encoding);
  } else if (beyondData === CRC_BYTES + 1) {
    encodeByte(state.encoder, encoding, TRAILER);
  } else {
    chip.encoder.stop();
    endSector(chip);
  }
}

export const type2Phases = {
  'searching data': { byteRead: searchDataMark },
  'reading data': { byteRead: readDataField },
  'passing ID': {
    elapsed(chip): void {
      chip.state.drq = true;
      chip.waitBytes('awaiting first byte', FIRST_DEADLINE - FIRST_REQUEST);
    },
  },
  'awaiting first byte': {
    elapsed(chip): void {
      if (chip.bus.requestPending) chip.finish(STATUS.lostData);
      else chip.waitBytes('passing gap', GAP_2_BYTES[chip.lines.encoding] - FIRST_DEADLINE);
    },
  },
  'passing gap': { elapsed: (chip): void => chip.startWriting('writing mark') },
  'writing mark': { byteDue: writeDataMark },
  'writing data': { byteDue: writeDataField },
} satisfies Record<string, Phase>;
