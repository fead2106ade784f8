// Bundles the command line into dist/mfa-lab.js, unless that is newer than all its sources.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { bundleForNode } from './bundle-for-node.js';
import { isStale, pathsIn } from './staleness.js';

const BUNDLE = 'dist/mfa-lab.js';

const sources = pathsIn('src', 'content').filter((path) => !/^src.(lib.ui|routes)/.test(path));

if (isStale(BUNDLE, sources)) {
  const code = await bundleForNode('src/cli/mfa-lab.ts');
  // Renamed into place, so that a run that starts meanwhile never reads half a file.
  const draft = `${BUNDLE}.${process.pid}`;
  mkdirSync('dist', { recursive: true });
  writeFileSync(draft, `#!/usr/bin/env node\n${code}`, { mode: 0o755 });
  renameSync(draft, BUNDLE);
}
