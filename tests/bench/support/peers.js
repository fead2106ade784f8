// Other simulators, installed from npm into a temporary folder. They are not dependencies.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';

const INSTALL = 'npm install --prefix . --ignore-scripts --omit=optional --no-audit --no-fund';
const PATIENCE = 300_000;

/** Code is run from here, so it must not be a folder that another user has prepared. */
export function scratchFolder() {
  const { username, uid } = userInfo();
  const folder = join(tmpdir(), `mfa-lab-bench-${username}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (uid >= 0 && statSync(folder).uid !== uid) throw new Error(`${folder} is another user's`);
  return folder;
}

/** Returns the package's folder and exact version. A finished installation is used again. */
export function installPeer({ name, version }) {
  const cwd = join(scratchFolder(), `${name}-${version}`);
  const finished = join(cwd, 'finished');
  const folder = join(cwd, 'node_modules', name);
  if (!existsSync(finished) || !existsSync(folder)) {
    console.log(`  Installing ${name} ${version} in ${cwd}`);
    mkdirSync(cwd, { recursive: true });
    execSync(`${INSTALL} --loglevel error ${name}@${version}`, {
      cwd,
      stdio: 'pipe',
      timeout: PATIENCE,
    });
    writeFileSync(finished, '');
  }
  return { folder, version: JSON.parse(readFileSync(join(folder, 'package.json'))).version };
}
