import type { Remark } from '../remark';

/** A file cannot be read as a diskette. */
export class ImageError extends Error {
  override readonly name = 'ImageError';

  constructor(readonly remark: Remark) {
    super(remark.en);
  }
}

export function damaged(format: string, cause: Remark): ImageError {
  return new ImageError({
    de: `Das ${format}-Abbild ist beschädigt: ${cause.de}.`,
    en: `The ${format} image is damaged: ${cause.en}.`,
  });
}

/** The damage of a field that holds what the format does not allow. */
export function impossible(field: Remark, value: number): Remark {
  return {
    de: `${field.de} kann nicht ${value} sein`,
    en: `${field.en} cannot be ${value}`,
  };
}
