import { expect } from '@playwright/test';
import { test } from './support/learner';

test('a word is built bit by bit, sent by the generator and shown inside the controller', async ({
  page,
  learner,
}) => {
  await learner.open('en/fdc/5.1.1/');
  const builder = page.getByRole('figure', { name: 'Build a command word' }).first();
  const panel = page.getByRole('region', { name: 'Controller registers' });
  const shown = (name) => panel.getByRole('group', { name, exact: true });
  await expect(shown('Status')).toContainText('S2 1 track 0');

  for (const name of ['STEP IN', 'Bit 4: T', 'Bit 0: r0'])
    await learner.button(name, builder).click();
  await expect(builder.getByRole('status', { name: 'Command word' })).toHaveText('51');
  await expect(builder).toContainText('12 ms a step');

  await learner.button('Send', builder).click();
  await expect(builder).toContainText('Sent 51 to port C0.');
  await expect(page.getByRole('spinbutton', { name: 'DATA digit 1' })).toHaveValue('5');
  await expect(shown('Command')).toContainText('51 STEP IN');
  await expect(shown('Track')).toContainText('01');
  await expect(shown('Status')).toContainText('S2 0 track 0');
  await expect(shown('INTRQ')).toHaveText('INTRQ H');
  await expect(panel).toBeInViewport({ ratio: 1 });

  await learner.set(learner.toggle('Power'), false);
  await expect(panel).toContainText('IC8 is missing or has no power.');
  await learner.button('Send', builder).click();
  await expect(builder).toContainText('The power is off.');
});
