import { existsSync } from 'node:fs';
import { expect } from '@playwright/test';
import { test } from './support/learner';
import { pagesOf } from './support/sheets';

/** Runs in the page: what is cut off, what text is missing, and where its links lead. */
function inspect() {
  const beyond = (element) => element.scrollWidth > element.clientWidth + 1;
  const bench = document.querySelector('section[aria-busy] .table');
  const flaws = [
    bench && document.documentElement.scrollHeight > innerHeight && 'the page scrolls',
    bench && (bench.scrollHeight > bench.clientHeight + 1 || beyond(bench)) && 'the bench scrolls',
    [...document.querySelectorAll('html, article, article div:has(> table)')].some(beyond) &&
      'too wide',
    !document.querySelector('h1')?.textContent && 'no title',
    document.body.innerText.match(/.*(\bundefined\b|\bNaN\b|\[object |`|\{\w+\}).*/)?.[0],
  ];
  const links = [...document.querySelectorAll('a[href]')].map(({ href }) => href);
  return { flaws: flaws.filter(Boolean), links };
}

const SHEETS = pagesOf();
const OTHER_PAGES = ['', 'course/', 'glossary/', 'search/', 'repair/', 'repair/compose/'];
const LANGUAGES = { de: 'Deutsch', en: 'English' };

const PARTS = 10;

// The pages are dealt out in parts. Each is opened by its URL in one language, and reached from
// there in the other.
for (let part = 0; part < PARTS; part++) {
  const [first, second] = part % 2 === 0 ? ['de', 'en'] : ['en', 'de'];
  const tag = part === 0 ? [] : '@long';
  test(
    `the pages of part ${part + 1} are whole in both languages, and fit 1366 x 768`,
    { tag },
    async ({ page, learner, baseURL }) => {
      const check = async (language, path) => {
        await expect(page.locator('html')).toHaveAttribute('lang', language);
        await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
        const { flaws, links } = await page.evaluate(inspect);
        const file = (link) =>
          `build/${link.slice(baseURL.length).replace(/[?#].*/, '')}index.html`;
        const dead = links.filter((link) => !link.startsWith(baseURL) || !existsSync(file(link)));
        expect.soft([...flaws, ...dead], `${language}/${path}`).toEqual([]);
      };
      for (const path of [...SHEETS, ...OTHER_PAGES].filter((_, index) => index % PARTS === part)) {
        await learner.page.goto(`${first}/${path}`);
        await check(first, path);
        await page.getByRole('link', { name: LANGUAGES[second], exact: true }).click();
        await check(second, path);
      }
    },
  );
}

test('a lesson loads only the views that it uses', async ({ page, learner }) => {
  const scripts = [];
  page.on('response', (response) => {
    // The worker holds the whole simulation, but no view.
    if (/\.js$/.test(response.url()) && !response.url().includes('/workers/'))
      scripts.push(response.text());
  });
  const MARKS = { editor: 'cm-scroller', analyser: '$timescale', board: 'data-socket' };
  const loaded = async () => {
    const code = (await Promise.all(scripts)).join('');
    return Object.keys(MARKS).filter((view) => code.includes(MARKS[view]));
  };
  await learner.open('en/fdc/a6.3/');
  expect(await loaded()).toEqual(['board']);
  await page.getByText('Equipment', { exact: true }).click();
  await page.getByRole('checkbox', { name: 'Editor' }).check();
  await expect.poll(loaded).toEqual(['editor', 'board']);
});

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
  // The first tap zooms in.
  await page.locator('[data-point="IC3.16"]').tap();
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
  await learner.takeOut('Stopwatch');
  const stopwatch = page.getByRole('timer');
  await learner.button('Pause').click();
  await learner.button('START').click();
  await page.waitForTimeout(500);
  await expect(stopwatch).toHaveText(/0\.00/);
  await learner.button('Pause').click();
  await expect(stopwatch).not.toHaveText(/0\.00/);
});
