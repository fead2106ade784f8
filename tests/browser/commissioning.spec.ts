import { expect } from '@playwright/test';
import { HANDS } from './support/hands';
import { test } from './support/learner';
import { sheetsOf } from './support/sheets';

const RELOAD_AFTER = ['a6.7', 'a6.25'];
/** The first sheet of each part, and the hands that play it. */
const SHARED_OUT = [
  ['start', 'mouse'],
  ['a6.8', 'touch'],
  ['a6.23', 'keyboard'],
];

const only = process.env.MFA_LAB_HANDS;
if (only && !(only in HANDS))
  throw new Error(
    `MFA_LAB_HANDS is "${only}", and must be one of: ${Object.keys(HANDS).join(', ')}`,
  );

const all = sheetsOf('a6');
const indexOf = (first) => (first ? all.findIndex(({ id }) => id === first) : all.length);
const parts = (only ? [['start', only]] : SHARED_OUT).map(([first, hands], index, starts) => ({
  hands,
  sheets: all.slice(indexOf(first), indexOf(starts[index + 1]?.[0])),
}));

async function begin(learner, id) {
  if (id !== 'start') return learner.open(`en/fdc/${id}/`);
  const { page, hands } = learner;
  await page.goto('.');
  await page.waitForURL('**/en/');
  await hands.press(page.getByRole('link', { name: 'Make your first measurement' }));
  await learner.benchIsReady();
}

for (const { hands, sheets } of parts) {
  const tag = sheets.includes(all.at(-1)) ? '@long' : [];
  test.describe(`by ${hands}`, { tag }, () => {
    test.use({ hands, ...HANDS[hands].device });

    test(`a learner works through ${sheets[0].id} to ${sheets.at(-1).id}`, async ({
      page,
      learner,
    }) => {
      test.setTimeout(sheets.length * 60_000);
      learner.hurried = true;
      await begin(learner, sheets[0].id);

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

      await learner.hands.press(page.getByRole('link', { name: 'Course', exact: true }));
      await expect(page.getByText(`${sheets.length} of `).first()).toBeVisible();
    });
  });
}
