import { ImageError } from './image-error';

const MEGABYTES = 16;
/** For a file, and again for what it unpacks to. */
export const IMAGE_LIMIT = MEGABYTES * 1024 * 1024;

export function checkFileSize(size: number): void {
  if (size <= IMAGE_LIMIT) return;
  throw new ImageError({
    de: `Die Datei ist größer als ${MEGABYTES} MB und damit zu groß für ein Diskettenabbild.`,
    en: `The file is larger than ${MEGABYTES} MB, which is too much for a diskette image.`,
  });
}

export function checkUnpackedSize(size: number): void {
  if (size <= IMAGE_LIMIT) return;
  throw new ImageError({
    de: `Das Abbild wäre entpackt größer als ${MEGABYTES} MB. So viel fasst keine Diskette.`,
    en: `The image unpacks to more than ${MEGABYTES} MB. No diskette holds that much.`,
  });
}
