import type { Diskette } from '$lib/floppy/diskette';
import { ImageError } from '$lib/floppy/images/image-error';
import { readRawImage, writeRawImage } from '$lib/floppy/images/raw';
import { BenchError } from '../bench-error';

function naming<T>(name: string, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    throw error instanceof ImageError ? new BenchError(`${name}: ${error.message}`) : error;
  }
}

export function readDiskette(name: string, bytes: Uint8Array, id: string): Diskette {
  return naming(name, () => readRawImage(bytes, id));
}

/** The name's ending picks the format. */
export function writeDiskette(name: string, diskette: Diskette): Uint8Array {
  if (!/\.(img|raw)$/i.test(name)) throw new BenchError(`${name}: the ending must be .img or .raw`);
  return naming(name, () => writeRawImage(diskette));
}
