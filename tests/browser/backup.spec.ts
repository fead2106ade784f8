import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { Learner, test } from './support/learner';

async function choose(page, file) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Restore a backup' }).click();
  await (await chooser).setFiles(file);
}

test('a backup that is saved again as UTF-16 restores the work in another browser', async ({
  learner,
  page,
  browser,
  baseURL,
}, info) => {
  await learner.open('en/fdc/a6.3/');
  await learner.play(
    'plug generator; generator on; power on; address 00A5; press IOW; probe IC2.6; record levels.own.select',
  );
  await page.getByRole('banner').locator('[popovertarget]').first().click();
  await page.getByRole('banner').getByRole('link', { name: 'My work' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Back up my work' }).click();
  const text = readFileSync(await (await download).path(), 'utf8');

  const context = await browser.newContext({ baseURL });
  const elsewhere = new Learner(await context.newPage());
  await elsewhere.page.goto('en/work/');
  await expect(elsewhere.page.locator('[data-save-state=saved]')).toBeAttached();

  const huge = info.outputPath('huge.json');
  writeFileSync(huge, text);
  truncateSync(huge, 65 * 2 ** 20);
  await choose(elsewhere.page, huge);
  await expect(elsewhere.page.locator('#backup [role=alert]')).toHaveText(/huge\.json.*64 MB/);

  const buffer = Buffer.from(`\ufeff${text}\r\n`, 'utf16le');
  await choose(elsewhere.page, { name: 'backup.json', mimeType: 'text/plain', buffer });
  const preview = elsewhere.page.getByRole('dialog');
  await expect(preview.getByRole('row', { name: 'Benches 1 0 0' })).toBeVisible();
  await preview.getByRole('button', { name: 'Restore' }).click();
  await expect(elsewhere.page.getByText('The backup has been restored.')).toBeVisible();

  await elsewhere.open('en/fdc/a6.3/');
  await elsewhere.expectRight('levels.own.select');
  await expect(elsewhere.toggle('HOLD IOW')).toBeChecked();
  await context.close();
});
