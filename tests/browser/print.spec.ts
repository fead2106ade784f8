import { expect } from '@playwright/test';
import { test } from './support/learner';

const NAME = '=1+1<b>';

test('a protocol has the name, the values and the scope picture, and a blank sheet none', async ({
  learner,
  page,
}) => {
  await learner.open('en/fdc/a6.14/');
  await learner.play(
    'install IC13; scope ch1 IC13.6; scope autoset; wait 100ms; answer oscillator.period "250"',
  );
  await page.getByRole('banner').locator('[popovertarget]').first().click();
  await page.getByRole('banner').getByRole('link', { name: 'My work' }).click();
  await page.locator('#learners').getByRole('textbox', { name: 'Your name' }).fill(NAME);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('banner')).toContainText(NAME);

  await page.goto('en/print/');
  await page.emulateMedia({ media: 'print' });
  const paper = page.getByRole('article');
  const period = paper.locator('[data-cell="oscillator.period"]');
  await expect(paper.getByRole('definition').first()).toHaveText(NAME);
  await expect(period).toHaveText(/250\s+ns/);
  await expect(period.getByRole('img', { name: 'right' })).toBeVisible();
  // A square wave of 3.4 V is more than a division high, which is 50.
  expect(await paper.locator('.trace').evaluate((path) => path.getBBox().height)).toBeGreaterThan(
    50,
  );
  await expect(page.getByRole('banner')).toBeHidden();
  await expect(page.getByRole('button')).toHaveCount(0);

  await page.goto('en/print/?sheets=a6.14&blank');
  await expect(paper.getByRole('img', { name: 'Oscilloscope screen' })).toHaveCount(4);
  await expect(paper.locator('.trace')).toHaveCount(0);
  await expect(paper).not.toContainText(/250|500|3\.4|=1\+1/);
});
