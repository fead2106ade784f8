import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './support/learner';

test('a learner triggers on an OUT, measures its strobe, reads the listing and saves it', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/analyser/');
  const analyser = page.getByRole('group', { name: 'Logic analyser' });
  const press = (name) => analyser.getByRole('button', { name, exact: true }).click();

  await press('Set-up');
  await press('Clear the trigger');
  await expect(analyser.getByText('With no condition')).toBeVisible();
  await analyser.getByLabel('New channel').fill('IC99.1');
  await press('Add channel');
  await expect(page.getByText('is neither a signal')).toBeVisible();
  await analyser.getByLabel('Trigger on ADDR').fill('c4');
  await analyser.getByLabel('Trigger on ADDR').press('Enter');
  await expect(analyser.getByLabel('Trigger on ADDR')).toHaveValue('00C4');
  await analyser.getByLabel('Trigger on ADDR').fill('xxc4');
  await analyser.getByLabel('Trigger on ADDR').press('Enter');
  await expect(analyser.getByLabel('Trigger on ADDR')).toHaveValue('XXC4');
  await analyser.getByLabel(/^Trigger on .*IOW/).selectOption('falling');
  await press('Arm');
  await expect(analyser.getByRole('button', { name: /^ADDR/ })).toContainText('C4C4');

  await press('Cursor to the next edge');
  const waveforms = analyser.getByRole('application');
  await waveforms.press('b');
  await waveforms.press('.');
  await expect(analyser.getByLabel('Distance between the cursors')).toHaveText('Δ 750 ns');
  await press('200 ns around the cursor or trigger');
  await expect(analyser.getByText('800 ns', { exact: true })).toBeVisible();

  await press('Listing');
  await expect(analyser.getByText('OUT 0C2H')).toBeVisible();
  await analyser.getByRole('button', { name: 'OUT C2 = 2A' }).click();
  await expect(analyser.getByLabel('Distance between the cursors')).toHaveText('Δ 8.5 µs');

  const started = page.waitForEvent('download');
  await press('Save as a VCD file');
  expect(readFileSync(await (await started).path(), 'utf8')).toContain('nIOW $end');
});

test('a timing figure is captured when its lesson opens', async ({ page, learner }) => {
  await learner.open('en/fdc/4.3/');
  const figure = page.getByRole('figure', { name: 'A clock pulse for the control port' });
  await expect(figure.locator('svg').getByText('01', { exact: true })).toBeVisible();
});
