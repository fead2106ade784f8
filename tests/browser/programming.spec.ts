import { expect } from '@playwright/test';
import { test } from './support/learner';

test('a program is written, corrected, graded, kept and debugged', async ({ page, learner }) => {
  await learner.open('en/fdc/editor/');
  const task = learner.cell('add.program');
  const editor = page.getByRole('region', { name: 'Editor and debugger' });
  const source = editor.getByRole('textbox', { name: 'Source' });
  const help = page.getByRole('article').getByRole('alert');

  await learner.button('Open', task).click();
  await source.getByText('; Your turn').click();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('ADD Q');
  await expect(editor.getByRole('button', { name: /^Line 11: / })).toBeVisible();
  await page.keyboard.press('Backspace');
  await page.keyboard.type('B');
  await learner.button('Check', task).click();
  await expect(help).toContainText('Wrong byte at F702');

  await learner.button('A stronger hint').click();
  await learner.button('Show me').click();
  await expect(source).toContainText('STA  SUM');
  await learner.button('Open', task).click();
  await expect(source).not.toContainText('STA');
  await source.getByText('ADD', { exact: true }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('\nSTA SUM');
  await learner.button('Check', task).click();
  await expect(task).toHaveAttribute('data-state', 'right');

  await learner.reload();
  await learner.button('Delete', editor).click();
  await learner.button('Bring it back', editor).click();
  await learner.button('Load', editor).click();
  await expect(learner.cell('debug.hold')).toHaveAttribute('data-state', 'right');
  await learner.button('Step', editor).click();
  await expect(editor).toContainText('T-states since the last stop: 13');
  await editor.locator('.cm-lineNumbers').getByText('12', { exact: true }).click();
  await learner.button('Continue', editor).click();
  await expect(source.locator('[aria-current=step]')).toHaveText('STA SUM');
  await expect(learner.cell('debug.break')).toHaveAttribute('data-state', 'right');
  await learner.button('Continue', editor).click();
  await editor.getByLabel('Memory from').fill('F700');
  await expect(editor.getByLabel('Contents of the memory')).toHaveValue(/^F700 14 22 36/);
});
