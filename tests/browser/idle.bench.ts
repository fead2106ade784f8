import { expect } from '@playwright/test';
import { test } from './support/learner';

/** In milliseconds. After a reset the controller steps for 8 s. */
const SETTLING = 10_000;
const WATCHING = 15_000;

test('waiting at the prompt with the motor off', async ({ browser, page, learner }) => {
  await learner.open('en/bench/');
  await learner.play('until "KMD"');
  await page.waitForTimeout(SETTLING);

  const devtools = await browser.newBrowserCDPSession();
  const processes = async () => (await devtools.send('SystemInfo.getProcessInfo')).processInfo;
  const before = await processes();
  const start = performance.now();
  await page.waitForTimeout(WATCHING);
  const after = await processes();
  const seconds = (performance.now() - start) / 1000;

  await learner.play('type "F\\r"; until "MINI-DOS"');
  await expect(learner.screen).toContainText('MINI-DOS');

  const percent = {};
  for (const { id, type, cpuTime } of after) {
    const used = cpuTime - (before.find((process) => process.id === id)?.cpuTime ?? 0);
    percent[type] = (percent[type] ?? 0) + (100 * used) / seconds;
  }
  const total = Object.values(percent).reduce((sum, share) => sum + share);
  const shares = Object.entries(percent).map(([type, share]) => `${type} ${share.toFixed(1)}`);
  console.log(`At the prompt: ${total.toFixed(1)} % of a core (target: under 3 %)`);
  console.log(`By process: ${shares.join(', ')}`);
});
