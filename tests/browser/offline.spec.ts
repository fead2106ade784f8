import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { expect, test } from '@playwright/test';
import { siteServer } from '../../src/cli/site-server';
import { listen, stop } from './support/hosts';
import { Learner } from './support/learner';

test.use({ serviceWorkers: 'allow' });

const OUTER = 'mfa';
const INNER = 'mfa/year%202';

/** Publishes a release with one more file, and without one of its chunks, which it returns. */
function publishUpdate(site, news) {
  const [first, ...code] = readFileSync(`${site}/service-worker.js`, 'utf8').split('\n');
  const release = JSON.parse(first.slice(first.indexOf('{'), -1));
  const dropped = Object.keys(release.files).find((path) => /trial\.worker.*js$/.test(path));
  delete release.files[dropped];
  rmSync(`${site}/${dropped}`);
  release.files['news.txt'] = createHash('sha256').update(news).digest('base64');
  const script = [`const RELEASE = ${JSON.stringify(release)};`, ...code].join('\n');
  writeFileSync(`${site}/service-worker.js`, script);
  return dropped;
}

const lookForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker?.state === 'installing')
      await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? 'redundant';
  });

test('after one visit the course works offline, and an update waits to be asked for', async ({
  page,
  context,
}, info) => {
  const folder = (path) => info.outputPath('host', decodeURIComponent(path));
  for (const copy of [OUTER, INNER]) cpSync('build', folder(copy), { recursive: true });
  const server = siteServer(folder(''));
  const requests = [];
  server.on('request', ({ url }) => requests.push(url));
  const host = await listen(server);
  const other = await context.newPage();
  const notice = page.getByText('A new version is ready.');

  try {
    await test.step('two copies, one inside the other, fill their caches', async () => {
      await other.goto(`${host}/${INNER}/en/work/`);
      await page.goto(`${host}/${OUTER}/en/work/`);
      for (const tab of [page, other])
        await expect(tab.getByText('Ready for offline use')).toBeVisible({ timeout: 60_000 });
      expect(requests.filter((url) => /\/$|html$|woff$|cyrillic/.test(url))).toHaveLength(2);
      const devtools = await context.newCDPSession(page);
      const { manifest, errors } = await devtools.send('Page.getAppManifest');
      expect([manifest.scope, errors]).toEqual([`${host}/${OUTER}/`, []]);
    });

    await test.step('half an update is not used, and a whole one is only offered', async () => {
      await other.goto(`${host}/${OUTER}/en/glossary/`);
      await page.evaluate(() => (window.undisturbed = true));
      const dropped = publishUpdate(folder(OUTER), 'the whole file');
      writeFileSync(folder(`${OUTER}/news.txt`), 'the wh');
      expect(await lookForUpdate(page)).toBe('redundant');
      await expect(notice).toBeHidden();

      requests.length = 0;
      writeFileSync(folder(`${OUTER}/news.txt`), 'the whole file');
      expect(await lookForUpdate(page)).toBe('installed');
      await expect(notice).toBeVisible();
      expect(requests.filter((url) => url.includes('_app'))).toEqual([]);
      expect(await page.evaluate(() => window.undisturbed)).toBe(true);

      await other.evaluate(() => (window.undisturbed = true));
      const reloaded = page.waitForEvent('load');
      await page.getByRole('button', { name: 'Load it now' }).click();
      await reloaded;
      await expect(page.getByText('Ready for offline use')).toBeVisible();
      const oldChunk = (url) => fetch(url).then(({ ok }) => ok && window.undisturbed);
      expect(await other.evaluate(oldChunk, `${host}/${OUTER}/${dropped}`)).toBe(true);
    });
  } finally {
    stop(server);
  }

  await test.step('without the server', async () => {
    const learner = new Learner(page);
    await learner.open(`${host}/${OUTER}/en/fdc/a6.3/?from=mail`);
    await learner.play(
      'plug generator; generator on; power on; address 00A5; press IOW; probe IC2.6; record levels.own.select',
    );
    await other.goto(`${host}/${INNER}/de/search?q=Adressvergleicher`);
    await other
      .getByRole('link', { name: /Der Adressvergleicher/ })
      .first()
      .click();
    await expect(other.getByRole('heading', { level: 1 })).toHaveText('Der Adressvergleicher');
  });
});
