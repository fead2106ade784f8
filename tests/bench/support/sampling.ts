// What the workloads share.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const urlIn = (folder, file) => pathToFileURL(join(folder, file)).href;

/** Node loads the peer's file as it was published; the bundler does not touch it. */
export const importFrom = (folder, file) => import(/* @vite-ignore */ urlIn(folder, file));
