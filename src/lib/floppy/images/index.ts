// Image files are only loaders and savers around a diskette's surface.
import type { Diskette } from '../diskette';
import type { Remark } from '../remark';
import { readRawImage, writeRawImage } from './raw';

export { ImageError } from './image-error';

export const IMAGE_LIMIT = 16 * 1024 * 1024;
export const EXPORT_FORMATS = ['img', 'imd', 'hfe'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type ImageFormat = ExportFormat | 'dsk' | 'td0';

export interface ImportedImage {
  readonly diskette: Diskette;
  readonly format: ImageFormat;
  readonly warnings: Remark[];
}

export interface ExportedImage {
  readonly bytes: Uint8Array;
  readonly losses: Remark[];
}

export function readImage(bytes: Uint8Array, id: string): ImportedImage {
  return { diskette: readRawImage(bytes, id), format: 'img', warnings: [] };
}

/** Null if the name's ending is not that of a format that can be written. */
export function exportFormatOf(fileName: string): ExportFormat | null {
  return /\.(img|ima|raw)$/i.test(fileName) ? 'img' : null;
}

export function writeImage(diskette: Diskette, format: ExportFormat): ExportedImage {
  if (format !== 'img') throw new RangeError(`There is no writer for ${format}.`);
  return { bytes: writeRawImage(diskette), losses: [] };
}
