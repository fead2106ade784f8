// Files that people take for a diskette image, so that a refusal can say what they are.
import type { Remark } from '../remark';
import { startsWith } from './bytes';
import { ImageError } from './image-error';
import { eightyTracks, tooDense } from './reach';

const KB = 1024;

/** Names by signature. */
type Kinds = Readonly<Record<string, string>>;

const DOCUMENTS: Kinds = {
  '%PDF-': 'PDF',
  '\x89PNG': 'PNG',
  '\xff\xd8\xff': 'JPEG',
  GIF8: 'GIF',
  RIFF: 'RIFF',
  '\x7fELF': 'ELF',
  '\xd0\xcf\x11\xe0': 'Office',
};
const ARCHIVES: Kinds = {
  'PK\x03\x04': 'ZIP',
  'PK\x05\x06': 'ZIP',
  '\x1f\x8b\x08': 'gzip',
  '7z\xbc\xaf': '7z',
  'Rar!': 'RAR',
  BZh: 'bzip2',
  '\xfd7zXZ': 'xz',
};
const OTHER_IMAGES: Kinds = {
  SCP: 'SCP',
  CAPS: 'IPF',
  'CQ\x14': 'CopyQM',
  HXCMFM: 'HxC MFM',
  HxC_Stream: 'HxC Stream',
  'LBS\x01': 'LDBS',
  '86BF': '86F',
  WOZ: 'WOZ',
  A2R: 'A2R',
  'ACT Apricot': 'ApriDisk',
  MAMEFLOPPY: 'MFI',
};

const EIGHTY_TRACK_SIZES = [640, 720, 800, 880].map((size) => size * KB);
const DENSE_SIZES = [256_256, 512_512, ...[1200, 1232, 1440, 1680, 2880].map((size) => size * KB)];
/** Apple II and Commodore 1541. */
const GCR_SIZES = [143_360, 174_848, 175_531];

export function foreignContent(bytes: Uint8Array): ImageError | null {
  const remark = describe(bytes);
  return remark && new ImageError(remark);
}

/** For raw images of diskettes that the drive cannot read. */
export function foreignSize(size: number): ImageError | null {
  if (EIGHTY_TRACK_SIZES.includes(size)) return eightyTracks();
  if (DENSE_SIZES.includes(size)) return tooDense();
  if (!GCR_SIZES.includes(size)) return null;
  return new ImageError({
    de: 'Nach seiner Größe stammt das Abbild von Apple oder Commodore. Deren GCR-Aufzeichnung liest der Controller nicht.',
    en: 'Going by its size, the image is from an Apple or a Commodore. The controller cannot read their GCR recording.',
  });
}

function describe(bytes: Uint8Array): Remark | null {
  const among = (kinds: Kinds): string | undefined =>
    Object.entries(kinds).find(([signature]) => startsWith(bytes, signature))?.[1];
  const [document, archive, image] = [DOCUMENTS, ARCHIVES, OTHER_IMAGES].map(among);
  if (bytes.length === 0) return { de: 'Die Datei ist leer.', en: 'The file is empty.' };
  if (document) {
    return {
      de: `Das ist eine Datei im Format ${document} und kein Diskettenabbild.`,
      en: `This file is in ${document} format, and is not a diskette image.`,
    };
  }
  if (archive) {
    return {
      de: `Das ist ein ${archive}-Archiv. Entpacke es und nimm das Abbild darin.`,
      en: `This is a ${archive} archive. Unpack it and take the image inside.`,
    };
  }
  if (isText(bytes)) {
    return {
      de: 'Das ist eine Textdatei und kein Diskettenabbild.',
      en: 'This is a text file, not a diskette image.',
    };
  }
  if (!image) return null;
  return {
    de: `Abbilder im Format ${image} lassen sich nicht lesen. Wandle es zuerst in IMD oder HFE um.`,
    en: `Images in ${image} format cannot be read. Convert it to IMD or HFE first.`,
  };
}

/** Tab, line feed, form feed, carriage return, Ctrl-Z and escape. */
const TEXT_CONTROLS = [0x09, 0x0a, 0x0c, 0x0d, 0x1a, 0x1b];
/** The rest may be umlauts. A blank diskette is all E5, which is a letter too. */
const LEAST_ASCII_SHARE = 0.7;

function isText(bytes: Uint8Array): boolean {
  const isUtf16 = startsWith(bytes, '\xff\xfe') || startsWith(bytes, '\xfe\xff');
  const characters = isUtf16 ? bytes.filter((byte) => byte !== 0) : bytes;
  if (characters.some((byte) => byte < 0x20 && !TEXT_CONTROLS.includes(byte))) return false;
  const ascii = characters.reduce((count, byte) => count + Number(byte < 0x80), 0);
  const isOneByteRepeated = bytes.length > 1 && bytes.every((byte) => byte === bytes[0]);
  return ascii >= LEAST_ASCII_SHARE * characters.length && !isOneByteRepeated;
}
