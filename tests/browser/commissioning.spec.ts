import { expect } from '@playwright/test';
import { test } from './support/learner';
import { sheetsOf } from './support/sheets';

const RELOAD_AFTER = ['a6.7', 'a6.25'];

test('a learner goes from the home page through every sheet to a formatted diskette', async ({
  page,
  learner,
}) => {
  test.setTimeout(600_000);
  const sheets = sheetsOf('a6');
  await page.goto('.');
  await page.waitForURL('**/en/');
  await page.getByRole('link', { name: 'Make your first measurement' }).click();
  await learner.benchIsReady();

  for (const [index, { id, solution }] of sheets.entries()) {
    await test.step(id, async () => {
      if (index > 0) await learner.goOnTo(id);
      await expect(
        page.getByText('has been set up for you'),
        'it is still their own bench',
      ).toBeHidden();
      await learner.play(solution);
      if (RELOAD_AFTER.includes(id)) {
        await page.waitForTimeout(1000);
        await learner.reload();
      }
      if (solution)
        await expect(page.getByText('Everything on this sheet is right.')).toBeVisible();
    });
  }

  await page.getByRole('link', { name: 'Course', exact: true }).click();
  await expect(page.getByText(`${sheets.length} of `)).toBeVisible();
});
