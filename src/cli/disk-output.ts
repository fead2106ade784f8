import {
  accessSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { BenchError } from '$lib/bench/bench-error';

export function checkNotTaken(path: string, force: boolean): void {
  if (force || !existsSync(path)) return;
  throw new BenchError(`${path} exists already; --force overwrites it`);
}

/** The path holds either the old file or the whole new one, whatever happens meanwhile. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  try {
    if (!existsSync(path)) return replace(path, bytes);
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error('it is not a file');
    // Renaming would pass over both a link and a read-only file.
    accessSync(path, constants.W_OK);
    replace(realpathSync(path), bytes, stats.mode);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const [, cause = message] = getSystemErrorMap().get(errno) ?? [];
    throw new BenchError(`cannot write ${path}: ${cause}`);
  }
}

function replace(path: string, bytes: Uint8Array, mode?: number): void {
  const draft = join(dirname(path), `.mfa-lab-${crypto.randomUUID()}.tmp`);
  try {
    writeFileSync(draft, bytes, { flag: 'wx', flush: true, mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
