import { expect } from '@playwright/test';
import { Learner, test } from './support/learner';

const plusSigns = async (learner) =>
  (await learner.screen.textContent()).match(/\++(?=-)/)?.[0].length ?? 0;

test('after the browser is closed, answers, bench and "continue" are there', async ({
  playwright,
  launchOptions,
  baseURL,
}, info) => {
  const launch = async () => {
    const options = { ...launchOptions, baseURL, viewport: { width: 1366, height: 768 } };
    const context = await playwright.chromium.launchPersistentContext(
      info.outputPath('profile'),
      options,
    );
    return new Learner(await context.newPage());
  };
  const today = await launch();
  await today.open('en/fdc/a6.3/');
  await today.play(
    'plug generator; generator on; power on; address 00A5; press IOW; probe IC2.6; record levels.own.select; wait 1s',
  );
  await today.page.context().close();

  const tomorrow = await launch();
  await tomorrow.page.goto('en/');
  await tomorrow.page.getByRole('link', { name: 'Continue with A6.3' }).click();
  await tomorrow.expectRight('levels.own.select');
  await expect(tomorrow.toggle('HOLD IOW')).toBeChecked();
  await expect(tomorrow.page.getByRole('status', { name: 'Logic probe reading' })).toHaveText('H');
  await tomorrow.page.context().close();
});

test('a tab that is killed in the middle of FORMAT goes on where it was', async ({
  context,
  page,
}) => {
  test.setTimeout(240_000);
  const before = new Learner(page);
  await before.open('en/bench/');
  await before.play('disk A insert new; drive A lever closed; type "F\\rF\\rA\\r "; until "++++-"');
  const cylinders = await plusSigns(before);
  const crashed = page.waitForEvent('crash');
  void (await context.newCDPSession(page)).send('Page.crash').catch(() => {});
  await crashed;

  const after = new Learner(await context.newPage());
  await after.open('en/bench/');
  // A cylinder takes more than a second.
  expect(await plusSigns(after)).toBeGreaterThanOrEqual(cylinders - 1);
  await after.play('until "VERZEICHNIS ANGELEGT" within 70s; disk A eject; wait 1s');
  await after.reload();
  await after.button('Choose diskette…', after.drive('A')).click();
  await expect(after.page.getByRole('dialog')).toContainText(/Diskette 1\s*recorded/);
});

test('without storage the lesson goes on, and the page says so', async ({ page, learner }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Storage is denied', 'SecurityError');
    };
  });
  await learner.open('en/fdc/a6.3/');
  await expect(page.getByRole('banner').getByRole('alert')).toContainText('not being saved');
  await learner.play('plug generator; done prepare.plug');
});
