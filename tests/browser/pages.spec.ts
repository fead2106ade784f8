import { expect } from '@playwright/test';
import { test } from './support/learner';
import { sheetsOf } from './support/sheets';

for (const language of ['de', 'en']) {
  test(`every sheet opens by its URL in ${language}, and its bench fits 1366 x 768`, async ({
    page,
    learner,
  }) => {
    test.setTimeout(300_000);
    for (const { id } of sheetsOf().filter(({ hasBench }) => hasBench)) {
      await learner.open(`${language}/fdc/${id}/`);
      await expect(page.locator('html')).toHaveAttribute('lang', language);
      await expect(page.getByRole('heading', { level: 1 })).not.toBeEmpty();
      const overflowing = await page.evaluate(() => {
        const beyond = (element) => element.scrollWidth > element.clientWidth + 1;
        const bench = document.querySelector('[aria-busy] .table');
        return [
          document.documentElement.scrollHeight > innerHeight && 'page',
          (bench.scrollHeight > bench.clientHeight + 1 || beyond(bench)) && 'bench',
          [...document.querySelectorAll('article, article div:has(> table)')].some(beyond) &&
            'lesson',
        ].filter(Boolean);
      });
      expect.soft(overflowing, id).toEqual([]);
    }
  });
}

test('a German browser lands on the German home page', async ({ browser, baseURL }) => {
  const page = await browser.newPage({ locale: 'de-AT', baseURL });
  await page.goto('.');
  await expect(page.getByRole('link', { name: 'Mach deine erste Messung' })).toBeVisible();
  await expect
    .poll(() =>
      page.getByRole('img', { name: /Arbeitsplatz/ }).evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(0);
  await page.close();
});

test('on an upright tablet the lesson lies above the bench, and pins answer to a finger', async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage({
    viewport: { width: 820, height: 1180 },
    hasTouch: true,
    baseURL,
  });
  await page.goto('en/fdc/a6.5/');
  await page.locator('[data-point="IC3.16"]').tap();
  await expect(page.getByRole('status', { name: 'Logic probe reading' })).toHaveText('H');
  const lesson = await page.getByRole('article').boundingBox();
  const bench = await page.getByRole('region', { name: 'Bench', exact: true }).boundingBox();
  expect(lesson.y + lesson.height).toBeLessThanOrEqual(bench.y);
  await page.close();
});

test('the free bench has a running computer, and a pulled chip has its effect', async ({
  page,
  learner,
}) => {
  await learner.open('en/bench/');
  await learner.play('probe IC8.24');
  const reading = page.getByRole('status', { name: 'Logic probe reading' });
  await expect(reading).toHaveText('pulses');
  await page.locator('[data-socket="IC10"]').click();
  await learner.button('Pull under power').click();
  await expect(reading).toHaveText('open');
  await learner.play('type "F\\r"; until "BITTE BUCHSTABE EINGEBEN"');
});

test('time stands still while it is paused', async ({ page, learner }) => {
  await learner.open('en/bench/');
  const stopwatch = page.getByRole('timer');
  await learner.button('Pause').click();
  await learner.button('START').click();
  await page.waitForTimeout(500);
  await expect(stopwatch).toHaveText(/0\.00/);
  await learner.button('Pause').click();
  await expect(stopwatch).not.toHaveText(/0\.00/);
});
