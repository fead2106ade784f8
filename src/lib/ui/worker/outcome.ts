import { isRefusal } from '$lib/bench/files/diskettes';
import type { Remark } from '$lib/floppy/remark';

/** An error that crosses to the page keeps only its message, so a refusal travels as data. */
export type Outcome<T> = { readonly value: T } | { readonly refusal: Remark };

export function outcomeOf<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { refusal: error.remark };
  }
}
