import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { zipSync } from 'fflate';
import { test } from './support/learner';
import { expectSaved } from './support/storage';

const NAME = '=1+1<b>';

test("a result goes from the learner's hand to the teacher's page and CSV", async ({
  page,
  learner,
}) => {
  const downloaded = async (name) => {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name }).click();
    return readFileSync(await (await download).path());
  };
  await learner.open('en/fdc/a6.3/');
  await learner.play(
    'plug generator; generator on; power on; probe IC2.6; record levels.idle.select',
  );
  await expectSaved(page);
  await page.goto('en/work/');
  await page.getByLabel('Name to hand in under').fill(NAME);
  const result = await downloaded('Download the result file');

  await page.goto('en/teacher/');
  const other = JSON.parse(readFileSync('tests/fixtures/result-1.json', 'utf8'));
  other.answers = { 'a6.3': other.answers['a6.3'] };
  const zip = zipSync({ 'one/result.json': Buffer.from(JSON.stringify(other)) });
  const files = {
    'backup.json': '{"format":"mfa-lab-backup","version":1}',
    'result.json': result,
    'submissions.zip': zip,
  };
  await page.getByRole('button', { name: 'Choose files', disabled: false }).waitFor();
  await page.locator('main input[type=file]').setInputFiles(
    Object.entries(files).map(([name, bytes]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(bytes),
    })),
  );
  await expect(page.getByText('backup.json: This is a backup, not a result file.')).toBeVisible();
  await page.getByRole('button', { name: 'A6.3' }).click();
  const row = (name) => page.getByRole('row').filter({ hasText: name });
  await expect(row(NAME).getByRole('cell')).toContainText(['4/12', '3/3', '1/9']);
  await expect(row('Azubi Ä')).toContainText(/9\/9\s+2 H\s+1 S/);
  await expect(page.getByRole('region', { name: 'commonest mistakes' })).toContainText('1 of 2');

  expect((await downloaded('CSV by task')).toString('utf16le')).toContain(`\r\n'${NAME}\t4\t`);
  await page.getByRole('button', { name: NAME, exact: true }).click();
  const detail = page.getByRole('dialog', { name: NAME });
  await detail.getByText('The address comparator').click();
  await expect(detail.getByRole('row', { name: /No key pressed · IC2.6/ })).toContainText(
    'right L',
  );
});
