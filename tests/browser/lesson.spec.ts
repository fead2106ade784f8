import { expect } from '@playwright/test';
import { test } from './support/learner';

const PREPARE = 'plug generator; generator on; power on';
const CELL = 'levels.own.select';

test('a miss gets its cause, then a stronger hint, then a demonstration on a copy', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/a6.3/');
  const record = () => learner.cell(CELL).getByRole('button').click();
  const help = page.getByRole('article').getByRole('alert');

  await learner.play(`${PREPARE}; address 00A7; probe IC2.6`);
  await record();
  await expect(help).toContainText('One of the keys must stay down');
  await expect(learner.button('Show me')).toBeHidden();

  await learner.play('press IOW; probe IC3.6');
  await record();
  await expect(learner.cell(CELL)).toHaveAttribute('data-state', 'wrong');
  await expect(help).toContainText('You measured at IC3 pin 6');
  await expect(help).toContainText('Hint:');

  await learner.button('Show me').click();
  await expect(page.getByText('Logic probe: on IC2 pin 6.')).toBeVisible();
  await expect(page.getByText('Now try it yourself.')).toBeVisible();
  await learner.button('Back to my bench').click();

  await expect(page.getByRole('spinbutton', { name: 'ADDRESS digit 4' })).toHaveValue('7');
  await learner.play(`probe IC2.6; record ${CELL}`);
  await expect(page.getByText('Shown on request: 1.')).toBeVisible();
});

test('fitting an IC under power warns, and one click does it safely', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.5/');
  await page.getByRole('button', { name: 'Fit IC3 (74LS138)' }).click();
  await expect(page.getByRole('dialog')).toContainText('The power is on');
  await learner.button('Fit it safely').click();
  await expect(page.getByRole('button', { name: 'Pull IC3 (74LS138)' })).toBeVisible();
  await expect(learner.toggle('Power')).toBeChecked();
});

test('a pin named in the text lights up on the board', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.3/');
  const board = page.getByRole('group', { name: 'FDC card' });
  await expect(board.getByText('IC4 pin 19')).toBeHidden();
  await page.getByRole('table').getByRole('button', { name: 'IC4 pin 19', exact: true }).click();
  await expect(board.getByText('IC4 pin 19')).toBeVisible();
});

test('what was typed is read tolerantly, kept as text, and shown in the debriefing', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/a6.2/');
  const input = page.locator('[data-cell^="number."]').getByRole('textbox');
  await input.fill('<b>x</b>');
  await input.press('Enter');
  await expect(page.getByRole('article').getByRole('alert')).toContainText('hexadecimal');
  await learner.reload();
  await expect(input).toHaveValue('<b>x</b>');

  await input.fill(' xxax ');
  await input.press('Enter');
  await learner.goOnTo('a6.3');
  await expect(page.getByRole('complementary')).toContainText(/xxax.*right.*AX/s);
});

test('changing the language keeps the answers and the bench', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.3/');
  await learner.play(`${PREPARE}; probe IC2.6; record levels.idle.select`);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Der Adressvergleicher');
  await learner.expectRight('levels.idle.select');
  await expect(learner.toggle('Netz')).toBeChecked();
});

test("going on keeps the learner's own bench, unless it lacks something", async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/a6.3/');
  await learner.play(`${PREPARE}; install IC14`);
  await learner.goOnTo('a6.4');
  await expect(page.getByRole('button', { name: /^Pull IC14/ })).toBeVisible();

  // A6.5 needs the number CX, which A6.4 would have set.
  await learner.goOnTo('a6.5');
  await expect(page.getByText('has been set up for you')).toBeVisible();
  await expect(page.getByRole('button', { name: /^Fit IC14/ })).toBeVisible();
});

test('a sheet can be done again from the start', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.3/');
  await learner.play(`${PREPARE}; done prepare.power`);
  await learner.button('Do this sheet again').click();
  await learner.button('Delete and start again').click();
  await expect(page.locator('[data-marks]')).toHaveText(/^0 of/);
  await expect(learner.toggle('Power')).not.toBeChecked();
});
