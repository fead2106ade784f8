import type { Remark } from '$lib/floppy/remark';

/** An action that cannot be done, or a file that cannot be read. The message names the cause. */
export class BenchError extends Error {
  override readonly name = 'BenchError';
  readonly remark: Remark;

  /** What only a script can bring about is said in English alone. */
  constructor(cause: Remark | string) {
    const remark = typeof cause === 'string' ? { de: cause, en: cause } : cause;
    super(remark.en);
    this.remark = remark;
  }
}

/** The remark, with the name of the file that it is about before it. */
export function about(name: string, { de, en }: Remark): Remark {
  return { de: `${name}: ${de}`, en: `${name}: ${en}` };
}
