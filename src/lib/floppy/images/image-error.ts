/** A file cannot be read as a diskette, or a diskette cannot be saved in a format. */
export class ImageError extends Error {
  override readonly name = 'ImageError';
}
