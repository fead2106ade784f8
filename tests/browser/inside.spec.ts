import { expect } from '@playwright/test';
import { test } from './support/learner';

test('the surface zooms down to a missing clock, and a magnet spoils a sector', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/8.1/');
  await learner.button('Side 1').click();
  await learner.button('Track 0').click();
  await learner.button('Sector 5: Sync (ID field)').click();
  await learner.button('Byte 2: A1').click();
  await expect(page.getByRole('img', { name: /^A1 in MFM.*0100010010001001/ })).toBeVisible();

  await learner.button('Magnet').click();
  await learner.button('Sector 6: Data field').click();
  await learner.button('Use a copy').click();
  await expect(learner.button('Sector 6: CRC bad (Data field)')).toBeVisible();
  await learner.expectRight('magnet.wipe');
  await learner.button('Sector 6: Data field').click();
  await expect(page.getByLabel('Byte 256: ··')).toBeAttached();
});

test('the drive shows its speed, and stays muted after a reload', async ({ page, learner }) => {
  await learner.open('en/fdc/1.2/');
  await learner.button('Faster').click();
  await expect(page.getByRole('slider', { name: 'Speed' })).toHaveValue('101');
  await learner.button('Mute the drives').click();
  await learner.reload();
  await expect(learner.button('Mute the drives')).toHaveAttribute('aria-pressed', 'true');
});

test('a typed byte is shown in FM and in MFM', async ({ page, learner }) => {
  await learner.open('en/fdc/8.2/');
  await page.getByLabel('First byte').fill('4e');
  await expect(page.getByRole('img', { name: /^4E in FM.*1011101011111110/ })).toBeVisible();
  await expect(page.getByRole('img', { name: /^4E C3 in MFM.*1001001001010100/ })).toBeVisible();
  await page.getByLabel('First byte').fill('4g');
  await expect(page.getByText('Type a byte in hex')).toBeVisible();
});
