import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** @type {(...folders: string[]) => string[]} */
export const pathsIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );

/**
 * Whether the product is missing, or older than a source or the dependencies.
 * @type {(product: string, sources: string[]) => boolean}
 */
export const isStale = (product, sources) =>
  [...sources, 'package.json', 'package-lock.json'].some(
    (path) => changedAt(path) > changedAt(product),
  );
