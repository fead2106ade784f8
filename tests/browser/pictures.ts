// Takes the pictures of the README and the home page: `npm run pictures`.
import { writeFileSync } from 'node:fs';
import { test } from './support/learner';

async function shoot(page, path, clip) {
  const session = await page.context().newCDPSession(page);
  const format = path.split('.').pop();
  const { data } = await session.send('Page.captureScreenshot', { format, quality: 85, clip });
  writeFileSync(path, data, 'base64');
}

test('the README', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.7/');
  await learner.play('install IC4; address 00C0; data 55; press IOW; probe IC4.17');
  await page
    .getByRole('article')
    .getByRole('figure')
    .evaluate((figure) => figure.scrollIntoView());
  await page.mouse.move(0, 0);
  await shoot(page, 'docs/screenshot.png');
});

test('the home page', async ({ page, learner }) => {
  await learner.open('en/fdc/a6.22/');
  await learner.play(
    'install IC14; disk A insert new; drive A lever closed; address 00C4; data 01; repeat on',
  );
  await learner.play('scope ch1 IC13.6; scope ch2 IC10.9; scope autoset; wait 1s');
  for (const [language, name] of [
    ['en', 'English'],
    ['de', 'Deutsch'],
  ]) {
    await page.getByRole('link', { name }).click();
    await page.waitForTimeout(1000);
    const bench = await page.locator('section[aria-busy]').boundingBox();
    await shoot(page, `static/bench-${language}.webp`, { ...bench, scale: 1.5 });
  }
});
