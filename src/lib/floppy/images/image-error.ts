import type { Remark } from '../remark';

/** A file cannot be read as a diskette. */
export class ImageError extends Error {
  override readonly name = 'ImageError';

  constructor(readonly remark: Remark) {
    super(remark.en);
  }
}
