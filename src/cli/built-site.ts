import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BenchError } from '$lib/bench/bench-error';

/** The folder of the site. It lies beside the bundle's, in the checkout and in the package alike. */
export function builtSite(): string {
  const site = join(fileURLToPath(import.meta.url), '../../build');
  if (existsSync(join(site, 'index.html'))) return site;
  throw new BenchError(`there is no site in ${site}; "npm run build" makes it`);
}
