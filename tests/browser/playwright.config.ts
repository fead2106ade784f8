import { once } from 'node:events';
import { createServer } from 'node:net';
import { defineConfig } from '@playwright/test';
import { findChromium } from './support/chromium';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

// Playwright's workers read this file again, and inherit what was found here.
process.env.MFA_LAB_CHROMIUM = await findChromium();
process.env.MFA_LAB_TEST_SITE ??= `http://127.0.0.1:${await freePort()}/school/year-2/mfa/`;
const site = process.env.MFA_LAB_TEST_SITE;

export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'tests', testMatch: '*.spec.ts', grepInvert: /@long/ },
    // What does not fit into the quarter of an hour that `.ci/run` has.
    { name: 'long', testMatch: '*.spec.ts', grep: /@long/ },
    { name: 'bench', testMatch: '*.bench.ts' },
    { name: 'pictures', testMatch: 'pictures.ts' },
  ],
  use: {
    baseURL: site,
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    // Filling the offline cache would slow every test; offline.spec.ts allows it.
    serviceWorkers: 'block',
    actionTimeout: 20_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.MFA_LAB_CHROMIUM,
      args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
    },
  },
  webServer: { command: `node tests/browser/support/serve.js ${site}`, cwd: '../..', url: site },
});
