// Type III commands deal with a track's format: Read Address, Read Track and Write Track.
import type { Encoding } from '../recording/cells';
import { CRC_BYTES } from '../recording/crc';
import {
  encodeByte,
  encodeCrcByte,
  encodeMark,
  type Encoder,
  encodeSync,
} from '../recording/encoder';
import { ALL_MARKS, FIELD_MARKS, LOCKED } from '../recording/framer';
import { ID, ID_FIELD_BYTES, ID_MARK, INDEX_MARK, isDataMark } from '../recording/marks';
import type { Controller } from './controller';
import type { Command, Phase } from './flow';
import { startTransfer, unlessProtected } from './head-load';
import { STATUS } from './status';

const ADDRESS_INDEX_PULSES = 6;
/** In bytes after its first DRQ: when Write Track must have been answered. */
const FIRST_DEADLINE = 3;

// Bytes that Write Track takes as orders.
const WRITE_SYNC = 0xf5;
const WRITE_INDEX_SYNC = 0xf6;
const WRITE_CRC = 0xf7;

export const readAddress: Command = {
  start: startTransfer,
  headReady(chip) {
    chip.enter('searching address');
    chip.decoder.read(FIELD_MARKS);
  },
};

export const readTrack: Command = {
  start: startTransfer,
  headReady: (chip) => chip.enter('awaiting track start'),
};

export const writeTrack: Command = {
  start: startTransfer,
  headReady: unlessProtected((chip) => {
    chip.state.drq = true;
    chip.waitBytes('awaiting format byte', FIRST_DEADLINE);
  }),
};

function readAddressField(chip: Controller, byte: number): void {
  const { state } = chip;
  state.id[state.byteCount++] = byte;
  chip.deliverByte(byte);
  if (state.byteCount < ID_FIELD_BYTES) return;
  state.sector = state.id[ID.track];
  if (state.framer.crc !== 0) state.flags |= STATUS.crcError;
  chip.decoder.stop();
  // The last byte gets its time to be fetched before INTRQ calls the processor away.
  chip.waitBytes('ending address', 1);
}

/** Here `byteCount` counts the bytes of a CRC that has just been written. */
function writeFormatByte(chip: Controller): void {
  const { state } = chip;
  const { encoding } = chip.lines;
  if (state.indexPulses > 0) return chip.finish();
  if (state.byteCount === 1) {
    state.byteCount++;
    return encodeCrcByte(state.encoder, encoding);
  }
  const byte = chip.collectByte();
  state.drq = true;
  // Directly after a CRC, F7 is data.
  const startsCrc = byte === WRITE_CRC && state.byteCount !== CRC_BYTES;
  state.byteCount = Number(startsCrc);
  if (startsCrc) encodeCrcByte(state.encoder, encoding);
  else encodeFormatByte(state.encoder, encoding, byte);
}

function encodeFormatByte(encoder: Encoder, encoding: Encoding, byte: number): void {
  const isMark = byte === INDEX_MARK || byte === ID_MARK || isDataMark(byte);
  if (isMark) encodeMark(encoder, encoding, byte);
  else if (encoding === 'mfm' && byte === WRITE_SYNC) encodeSync(encoder, ID_MARK);
  else if (encoding === 'mfm' && byte === WRITE_INDEX_SYNC) encodeSync(encoder, INDEX_MARK);
  else encodeByte(encoder, encoding, byte);
}

export const type3Phases = {
  'searching address': {
    indexPulse(chip): void {
      if (++chip.state.indexPulses >= ADDRESS_INDEX_PULSES) chip.finish(STATUS.recordNotFound);
    },
    byteRead(chip, byte, isMark): void {
      if (!isMark || byte !== ID_MARK) return;
      chip.enter('reading address');
      chip.decoder.read(LOCKED);
    },
  },
  'reading address': { byteRead: readAddressField },
  'ending address': { elapsed: (chip): void => chip.finish() },

  'awaiting track start': {
    indexPulse(chip): void {
      chip.enter('reading track');
      chip.decoder.read(ALL_MARKS);
    },
  },
  'reading track': {
    byteRead: (chip, byte): void => chip.deliverByte(byte),
    indexPulse: (chip): void => chip.finish(),
  },

  'awaiting format byte': {
    elapsed(chip): void {
      if (chip.bus.requestPending) chip.finish(STATUS.lostData);
      else chip.enter('awaiting format start');
    },
  },
  'awaiting format start': { indexPulse: (chip): void => chip.startWriting('writing track') },
  'writing track': {
    byteDue: writeFormatByte,
    indexPulse(chip): void {
      chip.state.indexPulses++;
    },
  },
} satisfies Record<string, Phase>;
