// Among the browser tests, because it packs the production build.
import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { builtCommand } from './support/hosts';

test("installed from npm's packed file, mfa-lab serves the course and runs scripts", async ({
  page,
}) => {
  builtCommand();
  const cwd = mkdtempSync(join(tmpdir(), 'mfa-lab-'));
  const command = join(cwd, 'node_modules/.bin/mfa-lab');
  const run = (...parameters) => spawnSync(command, parameters, { cwd, encoding: 'utf8' });
  let server;
  try {
    execSync(`npm pack -s --ignore-scripts --pack-destination "${cwd}"`);
    execSync(`npm install -s --offline --no-audit --prefix . ./${readdirSync(cwd)[0]}`, { cwd });
    expect(readdirSync(join(cwd, 'node_modules/mfa-lab')).sort().join(' ')).toBe(
      'LICENSE README.md build dist package.json',
    );

    server = spawn(command, ['--port', '0'], { cwd });
    const [url, port] = /http:\/\/localhost:(\d+)\//.exec(await once(server.stdout, 'data'));
    await page.goto(url);
    await expect(page).toHaveURL(`${url}en/`);

    writeFileSync(join(cwd, 'clock.bench'), 'setup bench\nprint period IC8.24');
    expect(run('run', 'clock.bench')).toMatchObject({ status: 0, stdout: '1us\n' });
    const refusal = (cause) => ({ status: 2, stderr: expect.stringContaining(cause) });
    expect(run('serve', '--port', port)).toMatchObject(refusal(`port ${port} is already in use`));
    expect(run('rnu')).toMatchObject(refusal("unknown command 'rnu'"));
  } finally {
    server?.kill();
    rmSync(cwd, { recursive: true });
  }
});
