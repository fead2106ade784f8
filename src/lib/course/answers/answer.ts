import type { Text } from '../text';
import type { Entry } from '../worksheet';

/** A right value, and a way of reading what people write for it. */
export interface Answer {
  readonly entry: Entry;
  readonly solution: Text;
  /** How to write such a value, for someone whose text could not be read. */
  readonly format: Text;
  /** Undefined if the text cannot be read as such a value at all. */
  accepts(text: string): boolean | undefined;
}

/** Capitals without any spaces. NFKC makes one of the two micro signs and of full-width digits. */
export function squeezed(text: string): string {
  return text.normalize('NFKC').replace(/\s/g, '').toUpperCase();
}
