import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { BenchError } from '$lib/bench/bench-error';

const MEGABYTE = 1024 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
};

export function explained<T>(attempt: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new BenchError(`cannot ${attempt}: ${CAUSES[code] ?? message}`);
  }
}

export function readFile(path: string, limit: number): Uint8Array {
  return explained(`read ${path}`, () => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? CAUSES.EISDIR : 'it is not a file');
    if (stats.size > limit) throw new Error(`it is larger than ${limit / MEGABYTE} MB`);
    return new Uint8Array(readFileSync(path));
  });
}

export function writeFile(path: string, bytes: Uint8Array): void {
  explained(`write ${path}`, () => writeFileSync(path, bytes));
}
