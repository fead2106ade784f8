// Benches are packed and tried out in a worker of their own, so that none can hang the learner's.
import { type Remote, wrap } from 'comlink';
import type { SharedBench } from '$lib/store/files/bench-code';
import { DAMAGED, TOO_LARGE } from '$lib/store/files/bench-refusals';
import type { Outcome } from '../worker/outcome';
import type { Packer } from './share.worker';
import ShareWorker from './share.worker?worker';

/** In characters: what mail programs and an LMS's fields can be trusted with, and what is read. */
export const HANDY_LINK = 4000;
export const LINK_LIMIT = 100_000;
/** In milliseconds. A sound bench needs a second or two on a slow tablet. */
const PATIENCE = 20_000;

/** Rejects if the worker cannot be loaded. */
export async function withPacker<T>(job: (packer: Remote<Packer>) => Promise<T>): Promise<T> {
  const worker = new ShareWorker();
  const packer = wrap<Packer>(worker);
  const broken = new Promise<never>((_, reject) => {
    worker.onerror = ({ message }): void => reject(new Error(message ?? 'worker'));
  });
  try {
    return await Promise.race([packer.ready().then(() => job(packer)), broken]);
  } finally {
    worker.terminate();
  }
}

function inTime(reading: Promise<Outcome<SharedBench>>): Promise<Outcome<SharedBench>> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve({ refusal: DAMAGED }), PATIENCE);
    reading.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export async function readLink(code: string): Promise<Outcome<SharedBench>> {
  if (code.length > LINK_LIMIT) return { refusal: TOO_LARGE };
  return withPacker((packer) => inTime(packer.readCode(code) as Promise<Outcome<SharedBench>>));
}

export function readFile(name: string, bytes: Uint8Array): Promise<Outcome<SharedBench>> {
  return withPacker((packer) =>
    inTime(packer.readFile(name, bytes) as Promise<Outcome<SharedBench>>),
  );
}
