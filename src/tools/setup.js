// Installs the dependencies unless they already match the lock file, so that every npm script
// works in a fresh clone. Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.lock-hash';

const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
const installed = existsSync(STAMP) ? readFileSync(STAMP, 'utf8') : '';

if (installed !== wanted) {
  // npm talks on stderr, because stdout may be the output of `mfa-lab run`.
  execSync('npm install --include=dev --no-audit --no-fund --no-save', { stdio: ['ignore', 2, 2] });
  writeFileSync(STAMP, wanted);
}

// tsconfig.json extends this file.
if (!existsSync('.svelte-kit/tsconfig.json'))
  execSync('npx svelte-kit sync', { stdio: ['ignore', 2, 2] });
