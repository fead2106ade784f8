import { expect } from '@playwright/test';
import { test } from './support/learner';
import { sheetsOf } from './support/sheets';

/** Splits keys after each CR, ESC and Space. */
const FIELD_END = /(?<=[\p{Cc} ])/u;

test('a learner saves, lists, loads and erases files on one diskette @long', async ({
  page,
  learner,
}) => {
  test.setTimeout(240_000);
  // There is a lot to type, so they wait for the screen only before each field.
  const typeCarefully = learner.type.bind(learner);
  learner.type = async (text) => {
    for (const field of text.split(FIELD_END)) {
      await typeCarefully(field[0]);
      await page.keyboard.type(field.slice(1));
    }
  };

  const sheets = sheetsOf('dos').filter(({ id }) => /^7\.6\.[2-6]$/.test(id));
  expect(sheets).toHaveLength(5);
  await learner.open(`en/fdc/${sheets[0].id}/`);

  for (const [index, { id, solution }] of sheets.entries()) {
    await test.step(id, async () => {
      if (index > 0) await learner.goOnTo(id);
      await expect(learner.drive('A'), 'it is still their own diskette').toContainText('7.6.2');
      await learner.setSpeed('5×');
      await learner.play(solution);
      await expect(page.getByText('Everything on this sheet is right.')).toBeVisible();
    });
  }
});
