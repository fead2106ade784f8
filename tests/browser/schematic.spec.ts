import { expect } from '@playwright/test';
import { test } from './support/learner';

const viewOf = (page) => page.getByRole('group', { name: 'Schematic', exact: true });
const button = (within, name) => within.getByRole('button', { name, exact: true });

test('wires show their level, take the probe and light their net on the board', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/4/');
  const view = viewOf(page);
  await expect(view.getByText('Reconstructed')).toBeVisible();
  await expect(button(view, 'IC1 pin 3, IO: L')).toBeVisible();
  await learner.play('press IOW');
  await expect(button(view, 'IC1 pin 3, IO: H')).toBeVisible();

  const { x, y, width, height } = await view.locator('[data-net="IO"] .wire').boundingBox();
  await page.mouse.click(x + width * 0.6, y + height / 2);
  await expect(view.locator('[data-clip="probe"]')).toHaveAttribute('data-on', 'IC2.3');
  await expect(page.locator('[data-on-net]')).toHaveCount(2);
  await expect(page.locator('[data-on-net="IC1.3"]')).toBeVisible();

  await page.locator('[data-point="IC3.6"]').hover();
  await expect(view.locator('[data-lit]')).toHaveAttribute('data-net', 'SELECT');

  await button(view, 'Data sheet of IC1').first().click();
  const row = view.getByRole('table').locator('[aria-current="true"]');
  await expect(row.getByRole('cell')).toHaveText(['▸', 'H', 'L', 'H']);
  await learner.play('release IOW');
  await expect(row.getByRole('cell')).toHaveText(['▸', 'H', 'H', 'L']);
  await expect(button(view, 'IC1 pin 14, VCC: H')).toBeVisible();
  await button(view, 'Close the data sheet').click();

  const block = view.getByRole('combobox', { name: 'Block' });
  await button(view, 'Follow to IC3 pin 6: 1-of-8 decoder').click();
  await expect(block).toHaveValue('decoder');
  await button(view, 'IC3 pin 14, /Y1: H').click();
  await button(view, 'Motor monoflop').click();
  await expect(block).toHaveValue('motor');
  await expect(view.locator('[data-lit]')).toHaveAttribute('data-net', '/Y1');

  await page.locator('summary', { hasText: 'Equipment' }).click();
  await page.getByRole('checkbox', { name: 'Timing parts' }).check();
  await page.keyboard.press('Escape');
  await page.getByRole('combobox', { name: 'C6' }).selectOption({ label: '22 µF' });
  await expect(view.getByText('22 µF')).toBeVisible();
  await expect(page.locator('[data-part="C6"]')).toContainText('22µ');
});

test('a block of the block diagram lights up its ICs', async ({ page, learner }) => {
  await learner.open('en/fdc/3/');
  await learner.button('Address decoding: IC1, IC2, IC3').click();
  await expect(page.locator('[data-spot]')).toHaveCount(3);
  await expect(page.locator('[data-spot="IC2"]')).toBeVisible();
});

test("a worksheet's figure gives no level away", async ({ page, learner }) => {
  await learner.open('en/fdc/a6.5/');
  const figure = page.getByRole('figure').first();
  await figure.scrollIntoViewIfNeeded();
  await expect(figure.locator('[data-net]').first()).toBeAttached();
  await expect(figure.locator('[data-wire-level]')).toHaveCount(0);
});
