// Image files are only loaders and savers around a diskette's surface.
import type { Diskette } from '../diskette';
import type { Remark } from '../remark';
import { startsWith } from './bytes';
import { isDsk, readDsk } from './dsk';
import { Findings } from './findings';
import { foreignContent } from './foreign';
import { isHfe, readHfe } from './hfe/read';
import { writeHfe } from './hfe/write';
import { SIGNATURE as IMD_SIGNATURE } from './imd/fields';
import { readImd } from './imd/read';
import { writeImd } from './imd/write';
import { checkFileSize } from './limit';
import { noteUnreachable } from './losses';
import { readRaw } from './raw/read';
import { writeRaw } from './raw/write';
import { isTd0, readTd0 } from './td0/read';

export { ImageError } from './image-error';
export { IMAGE_LIMIT } from './limit';

export const EXPORT_FORMATS = ['img', 'imd', 'hfe'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type ImageFormat = ExportFormat | 'dsk' | 'td0';

const READERS = { img: readRaw, imd: readImd, hfe: readHfe, dsk: readDsk, td0: readTd0 };
const WRITERS = { img: writeRaw, imd: writeImd, hfe: writeHfe };
const ENDINGS: Readonly<Record<ExportFormat, RegExp>> = {
  img: /\.(img|ima|raw)$/i,
  imd: /\.imd$/i,
  hfe: /\.hfe$/i,
};

export interface ImportedImage {
  readonly diskette: Diskette;
  readonly format: ImageFormat;
  readonly warnings: Remark[];
  /** False if one of the warnings is about something in the file that was left out. */
  readonly complete: boolean;
  /** That of an IMD or TD0 file, or else empty. */
  readonly comment: string;
}

export interface ExportedImage {
  readonly bytes: Uint8Array;
  /** What is on the diskette but not in the bytes. */
  readonly losses: Remark[];
}

/** Tells the format by the content. Throws an ImageError if the file is damaged or foreign. */
export function readImage(bytes: Uint8Array, id: string): ImportedImage {
  checkFileSize(bytes.length);
  const format = formatOf(bytes);
  const warnings = new Findings();
  const { diskette, comment = '' } = READERS[format](bytes, id, warnings);
  return { diskette, format, warnings: warnings.remarks(), complete: !warnings.anyDrops, comment };
}

function formatOf(bytes: Uint8Array): ImageFormat {
  if (startsWith(bytes, IMD_SIGNATURE)) return 'imd';
  if (isHfe(bytes)) return 'hfe';
  if (isDsk(bytes)) return 'dsk';
  if (isTd0(bytes)) return 'td0';
  const foreign = foreignContent(bytes);
  if (foreign) throw foreign;
  return 'img';
}

/** Null if the name's ending is not that of a format that can be written. */
export function exportFormatOf(fileName: string): ExportFormat | null {
  return EXPORT_FORMATS.find((format) => ENDINGS[format].test(fileName)) ?? null;
}

/** Never refuses. Only IMD has a place for the comment. */
export function writeImage(
  diskette: Diskette,
  format: ExportFormat,
  comment = diskette.label,
): ExportedImage {
  const losses = new Findings();
  const bytes = WRITERS[format](diskette, losses, comment);
  noteUnreachable(diskette, losses);
  return { bytes, losses: losses.remarks() };
}
