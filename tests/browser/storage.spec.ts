import { expect } from '@playwright/test';
import fc from 'fast-check';
import { Learner, test } from './support/learner';
import {
  crash,
  downloadedBackup,
  expectSaved,
  makeBreakable,
  rowsIn,
  saveStatus,
  setTrouble,
} from './support/storage';

const SHEET = 'en/fdc/a6.1/';
const [FIRST, SECOND] = ['dip14.ic5.plus', 'dip14.ic6.plus'];
const notice = (page) => page.getByRole('banner').getByRole('alert');
const field = (learner, cell) => learner.cell(cell).getByRole('textbox');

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

test('a tab that is killed in the middle of FORMAT goes on where it was @long', async ({
  context,
  page,
}) => {
  test.setTimeout(240_000);
  const before = new Learner(page);
  await before.open('en/bench/');
  await before.play('disk A insert new; drive A lever closed; type "F\\rF\\rA\\r "; until "++++-"');
  const cylinders = await plusSigns(before);
  await crash(page);

  const after = new Learner(await context.newPage());
  await after.open('en/bench/');
  // A cylinder takes more than a second.
  expect(await plusSigns(after)).toBeGreaterThanOrEqual(cylinders - 1);
  await after.play('until "VERZEICHNIS ANGELEGT" within 70s; disk A eject; wait 1s');
  await after.reload();
  await after.button('Choose diskette…', after.drive('A')).click();
  await expect(after.page.getByRole('dialog')).toContainText(/Diskette 1\s*recorded/);
});

test('20 kills at random moments lose no confirmed answer @long', async ({
  playwright,
  launchOptions,
  baseURL,
}, info) => {
  test.setTimeout(300_000);
  const options = { ...launchOptions, baseURL, serviceWorkers: 'block' };
  const context = await playwright.chromium.launchPersistentContext(
    info.outputPath('profile'),
    options,
  );
  const cells = ['small', 'middle', 'large'].map((size) => `colours.${size}`);
  const confirmed = {};
  await context.exposeFunction('confirmed', (cell, number) => (confirmed[cell] = number));

  /** Answers with ever larger numbers, each as soon as the page has confirmed the one before. */
  const answerOnAndOn = async ([cells, number]) => {
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    for (const { dataset } = document.querySelector('[data-save-state]'); ; number++) {
      const cell = cells[number % cells.length];
      const input = document.querySelector(`[data-cell="${cell}"] input`);
      input.value = number;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
      do await pause();
      while (dataset.unconfirmedAnswers !== '0');
      void window.confirmed(cell, number);
    }
  };

  const moments = fc.sample(fc.integer({ min: 0, max: 200 }), {
    seed: 6,
    numRuns: 20,
    unbiased: true,
  });
  for (const [round, moment] of [...moments, null].entries()) {
    const learner = new Learner(await context.newPage());
    const { page } = learner;
    // A sheet without a bench loads in a fraction of the time.
    await page.goto('en/fdc/a2/');
    await expect(field(learner, cells[0])).toBeEnabled();
    for (const [cell, number] of Object.entries(confirmed))
      expect(Number(await field(learner, cell).inputValue())).toBeGreaterThanOrEqual(number);
    if (moment === null) break;

    const first = (round + 1) * 100_000;
    void page.evaluate(answerOnAndOn, [cells, first]).catch(() => {});
    await expect.poll(() => confirmed[cells[0]], { intervals: [10] }).toBeGreaterThanOrEqual(first);
    await page.waitForTimeout(moment);
    if (round % 2 === 0) await crash(page);
    await page.close({ runBeforeUnload: false });
  }
  await context.close();
});

test('with storage denied the lesson goes on, and the backup has the work', async ({
  page,
  learner,
  context,
}) => {
  await makeBreakable(page, 'denied');
  await learner.open('en/fdc/a6.3/');
  await expect(notice(page)).toContainText('does not let this site store');
  await learner.button('Close').click();
  await learner.play('plug generator; done prepare.plug; generator on');
  await learner.goOnTo('a6.4');
  await page.goBack();
  await learner.expectRight('prepare.plug');
  await expect(learner.toggle('Generator ON')).toBeChecked();

  await learner.button('Not saved').click();
  const buffer = await downloadedBackup(page);
  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  await (await warning).accept();

  const elsewhere = new Learner(await context.newPage());
  await elsewhere.page.goto('en/work/');
  await expectSaved(elsewhere.page);
  await elsewhere.page
    .locator('#backup input[type=file]')
    .setInputFiles({ name: 'backup.json', mimeType: 'application/json', buffer });
  await elsewhere.button('Restore').click();
  await expect(elsewhere.page.getByText('The backup has been restored')).toBeVisible();
  await elsewhere.open('en/fdc/a6.3/');
  await elsewhere.expectRight('prepare.plug');
  await expect(elsewhere.toggle('Generator ON')).toBeChecked();
});

test('what a full storage and a dropped connection kept out is saved later', async ({ page }) => {
  const learner = new Learner(page);
  await makeBreakable(page);
  await learner.open(SHEET);
  for (const [trouble, cell, words] of [
    ['full', FIRST, 'storage is full'],
    ['dropped', SECOND, 'has dropped'],
  ]) {
    await setTrouble(page, trouble);
    await learner.play(`answer ${cell} 14`);
    await expect(notice(page)).toContainText(words);
    await expect(saveStatus(page)).toHaveAttribute('data-unconfirmed-answers', '1');
    await setTrouble(page, null);
    await expectSaved(page);
  }
  await learner.reload();
  await learner.play(`done ${FIRST}; done ${SECOND}`);
});

test('work done without sight of the stored work is kept beside it', async ({ page, learner }) => {
  await learner.open(SHEET);
  await learner.play(`answer ${FIRST} 14`);
  await expectSaved(page);
  await makeBreakable(page, 'denied');
  await learner.reload();
  await field(learner, FIRST).fill('7');
  await setTrouble(page, null);
  await expect(page.getByRole('banner')).toContainText('kept apart, as “Learner 2”');
  await expectSaved(page);
  expect((await rowsIn(page, 'answers')).filter(({ cell }) => cell === FIRST)).toMatchObject([
    { learner: 1, attempts: [{ text: '14' }] },
    { learner: 2, draft: '7' },
  ]);
});

test('a second tab takes over, unless it only reads', async ({ page, learner, context }) => {
  await learner.open(SHEET);
  const other = new Learner(await context.newPage());
  await other.page.goto('en/glossary/');
  await expectSaved(other.page);
  await learner.play(`answer ${FIRST} 14`);
  await expectSaved(page);

  await other.open(SHEET);
  await other.play(`done ${FIRST}; answer ${SECOND} 14`);
  await learner.button('Continue here').click();
  await learner.play(`done ${FIRST}; done ${SECOND}`);
  await expect(other.page.getByRole('dialog')).toContainText('another tab');
});

test('a tab that hears nothing of the other still cannot write over it', async ({
  page,
  learner,
  context,
}) => {
  await context.addInitScript(() => delete window.BroadcastChannel);
  await learner.open(SHEET);
  const other = new Learner(await context.newPage());
  await other.open(SHEET);
  await other.play(`answer ${FIRST} 14`);
  await expectSaved(other.page);
  await field(learner, FIRST).evaluate((input) => {
    input.value = '7';
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  await expect(page.getByRole('dialog')).toContainText('could not be saved');
  const stored = (await rowsIn(page, 'answers')).find(({ cell }) => cell === FIRST);
  expect(stored.attempts).toMatchObject([{ text: '14' }]);
});

test('a crashed worker restarts from the saved bench, but not for ever', async ({ page }) => {
  const learner = new Learner(page);
  const killWorker = async () => {
    const worker = page.workers().at(-1);
    const ended = worker.waitForEvent('close');
    void worker.evaluate(() => reportError(new Error('Out of order'))).catch(() => {});
    await ended;
  };
  await learner.open('en/fdc/a6.3/');
  await learner.play('plug generator; generator on; wait 1s');
  await expectSaved(page);
  for (let crashes = 0; crashes < 2; crashes++) {
    await killWorker();
    await expect(page.getByText('restarted from your last saved bench')).toBeVisible();
    await expect(learner.toggle('Generator ON')).toBeChecked();
  }
  await killWorker();
  await expect(page.getByText(/keeps stopping.*Out of order/)).toBeVisible();
  await learner.button('Try again').click();
  await learner.play('generator off');
});

test('a newer bench and a newer database are left untouched', async ({ page, learner }) => {
  await page.goto('en/glossary/');
  await expectSaved(page);
  const newer = { learner: 1, place: 'a6.1', touchedAt: 1, snapshot: { format: 99 } };
  await rowsIn(page, 'benches', [newer]);
  await learner.open(SHEET);
  await expect(notice(page)).toContainText('newer version');
  await learner.play(`answer ${FIRST} 14`);
  await expect(saveStatus(page)).toHaveAttribute('data-unconfirmed-answers', '0');
  expect(await rowsIn(page, 'benches')).toEqual([newer]);
  const answers = await rowsIn(page, 'answers');

  await page.evaluate(
    () => new Promise((done) => (indexedDB.open('mfa-lab', 990).onsuccess = done)),
  );
  await learner.reload();
  await learner.play(`answer ${SECOND} 14`);
  await expect(notice(page)).toContainText('newer version');
  expect(await rowsIn(page, 'answers')).toEqual(answers);
});

test('two learners each have their own work, and a new tab asks', async ({
  page,
  learner,
  context,
}) => {
  const name = '=1+1<b>';
  await learner.open(SHEET);
  await learner.play(`answer ${FIRST} 14`);
  await learner.button('Who is working?').click();
  await page.getByRole('link', { name: 'Enter your name' }).click();
  await page
    .getByRole('region', { name: 'Learners' })
    .getByRole('textbox', { name: 'Your name' })
    .fill('A');
  await page.getByRole('textbox', { name: 'Someone new' }).fill(name);
  await learner.button('Add and switch').click();
  await expect(learner.button(`Working here: ${name}`)).toHaveText(name);
  await learner.open(SHEET);
  await expect(field(learner, FIRST)).toHaveValue('');

  const other = new Learner(await context.newPage());
  await other.page.goto(SHEET);
  await other.button('A', other.page.getByRole('dialog', { name: 'Who is working?' })).click();
  await other.expectRight(FIRST);
  await learner.play(`answer ${SECOND} 14`);
  await expectSaved(page);

  await page.goto('en/work/');
  await learner.button('Delete A').click();
  await downloadedBackup(page, page.getByRole('dialog'));
  await learner.button('Delete for good').click();
  await expect(learner.button('Delete A')).toBeHidden();
  expect(new Set((await rowsIn(page, 'answers')).map((row) => row.learner))).toEqual(new Set([2]));
});
