// What the status register's bits mean, which depends on the command.
import type { ControllerSituation } from '$lib/bench/controller';
import { m } from '../i18n';
import { commandIn } from './command-words';

export interface StatusBit {
  readonly bit: number;
  readonly set: boolean;
  readonly meaning: string;
}

/** From bit 7 down. */
type Meanings = readonly (() => string)[];

const notReady = m.controller_not_ready;
const writeProtect = m.controller_write_protect;
const writeFault = m.controller_write_fault;
const notFound = m.controller_not_found;
const crcError = m.controller_crc_error;
const busy = m.controller_busy;
const unused = m.controller_unused;

const POSITIONING: Meanings = [
  ...[notReady, writeProtect, m.controller_head_loaded, m.controller_seek_error],
  ...[crcError, m.controller_track_zero, m.controller_index, busy],
];

/** Groups II and III differ only in bits 6 to 3. */
function transfer(...middle: Meanings): Meanings {
  return [notReady, ...middle, m.controller_lost_data, m.controller_request, busy];
}

const TRANSFERS: Readonly<Record<string, Meanings>> = {
  'READ SECTOR': transfer(unused, m.controller_deleted, notFound, crcError),
  'WRITE SECTOR': transfer(writeProtect, writeFault, notFound, crcError),
  'READ ADDRESS': transfer(unused, unused, notFound, crcError),
  'READ TRACK': transfer(unused, unused, unused, unused),
  'WRITE TRACK': transfer(writeProtect, writeFault, unused, unused),
  // It has broken off one of the others, whose status stays. No register says which.
  'FORCE INTERRUPT': transfer(writeProtect, m.controller_deleted_or_fault, notFound, crcError),
};

export function statusBits({
  command,
  status,
  showsType1Status,
}: ControllerSituation): StatusBit[] {
  const meanings = showsType1Status ? POSITIONING : TRANSFERS[commandIn(command).name];
  return meanings.map((meaning, place) => {
    const bit = meanings.length - 1 - place;
    return { bit, set: Boolean(status & (1 << bit)), meaning: meaning() };
  });
}
