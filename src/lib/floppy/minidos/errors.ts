import type { Remark } from '../remark';
import { placeOf } from './layout';

function sectorName(block: number, sector: number): Remark {
  const { cylinder, side } = placeOf(block);
  return {
    de: `Sektor ${sector} auf Spur ${cylinder}, Seite ${side}`,
    en: `Sector ${sector} of cylinder ${cylinder}, side ${side}`,
  };
}

const REMARKS = {
  unformatted: (): Remark => ({
    de: 'Die Diskette ist nicht formatiert.',
    en: 'The diskette is not formatted.',
  }),
  foreign: (): Remark => ({
    de: 'Das ist keine MINI-DOS-Diskette: Auf Spur 0 steht kein MINI-DOS-Verzeichnis.',
    en: 'This is not a MINI-DOS diskette: cylinder 0 holds no MINI-DOS directory.',
  }),
  unreadable: (block: number, sector: number): Remark => ({
    de: `${sectorName(block, sector).de} ist nicht lesbar.`,
    en: `${sectorName(block, sector).en} is unreadable.`,
  }),
  unwritable: (block: number, sector: number): Remark => ({
    de: `${sectorName(block, sector).de} fehlt und lässt sich nicht beschreiben.`,
    en: `${sectorName(block, sector).en} is missing and cannot be written.`,
  }),
  protected: (): Remark => ({
    de: 'Die Diskette ist schreibgeschützt.',
    en: 'The diskette is write-protected.',
  }),
  full: (): Remark => ({
    de: 'Die Diskette ist voll.',
    en: 'The diskette is full.',
  }),
  'no-room': (needed: number, free: number): Remark => ({
    de: `Die Diskette ist zu voll: Die Datei braucht ${needed} Blöcke zu 4 KB, frei: ${free}.`,
    en: `The diskette is too full: the file needs ${needed} blocks of 4 KB, with ${free} free.`,
  }),
  name: (name: string): Remark => ({
    de: `„${name}“ ist kein erlaubter Name. Erlaubt sind 1 bis 8 Buchstaben oder Ziffern, wahlweise mit einem Punkt und 1 bis 3 weiteren.`,
    en: `"${name}" is not a valid name. Use 1 to 8 letters or digits, and if you like a dot and 1 to 3 more.`,
  }),
  exists: (name: string): Remark => ({
    de: `${name} ist auf der Diskette schon vorhanden.`,
    en: `${name} already exists on the diskette.`,
  }),
  'not-found': (name: string): Remark => ({
    de: `${name} steht nicht im Verzeichnis.`,
    en: `${name} is not in the directory.`,
  }),
  inconsistent: (name: string): Remark => ({
    de: `${name} ist beschädigt: Die Zahl der Blöcke im Verzeichnis passt nicht zur Länge.`,
    en: `${name} is damaged: the number of its blocks in the directory does not fit its length.`,
  }),
  empty: (): Remark => ({
    de: 'Die Datei ist leer. MINI-DOS speichert mindestens ein Byte.',
    en: 'The file is empty. MINI-DOS stores at least one byte.',
  }),
  'too-long': (length: number): Remark => ({
    de: `Die Datei hat ${length} Bytes. MINI-DOS speichert höchstens 65535.`,
    en: `The file has ${length} bytes. MINI-DOS stores at most 65535.`,
  }),
  start: (): Remark => ({
    de: 'Die Startadresse muss zwischen 0000 und FFFF liegen.',
    en: 'The start address must be from 0000 to FFFF.',
  }),
  'beyond-memory': (): Remark => ({
    de: 'Ab dieser Startadresse würde die Datei über FFFF hinausreichen.',
    en: 'From this start address the file would reach beyond FFFF.',
  }),
};

export type DosCause = keyof typeof REMARKS;

/** The diskette or the file does not allow what was asked. */
export class DosError extends Error {
  override readonly name = 'DosError';

  constructor(
    override readonly cause: DosCause,
    readonly remark: Remark,
  ) {
    super(remark.en);
  }
}

export function refusal<Cause extends DosCause>(
  cause: Cause,
  ...details: Parameters<(typeof REMARKS)[Cause]>
): DosError {
  const remark = REMARKS[cause] as (...values: typeof details) => Remark;
  return new DosError(cause, remark(...details));
}
