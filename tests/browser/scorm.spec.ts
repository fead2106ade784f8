import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { builtCommand, listen, stop } from './support/hosts';

const FOLDER = '/moodle/pluginfile.php/81/mod_scorm/content/3/';
const TYPES = { html: 'text/html', js: 'application/x-javascript', css: 'text/css' };
const TITLE = '=1+1<b> & "Woche 3"';
const ANNA = { student_id: 'anna', student_name: 'Muster, Anna' };

/** An LMS's player: scorm-again, given what the LMS has kept, and the package in a frame. */
const player = (kept) => `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
  <script src="/scorm12.js"></script>
  <script>
    API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON({ cmi: ${kept} });
    calls = { LMSInitialize: 0, LMSCommit: 0, LMSFinish: 0 };
    for (const name in calls) API.on(name, () => calls[name]++);
  </script>
  <body style="margin: 0"><iframe src="${FOLDER}index.html" style="width: 100%; height: 98vh; border: 0"></iframe>`;

let files, server, host;
const missing = [];

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  const zip = test.info().outputPath('package.zip');
  const link = `https://example.org/en/assignment/?title=${encodeURIComponent(TITLE)}&sheets=a6.2&jobs=2/k7mx`;
  execFileSync('node', [builtCommand(), 'scorm', '-l', 'en', '-a', link, '-o', zip]);
  files = unzipSync(readFileSync(zip));
  server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, host);
    const send = (type, body) => response.writeHead(200, { 'Content-Type': type }).end(body);
    if (pathname === '/player') return send(TYPES.html, player(searchParams.get('kept')));
    if (pathname === '/scorm12.js')
      return send(TYPES.js, readFileSync('node_modules/scorm-again/dist/scorm12.min.js'));
    const file = pathname.startsWith(FOLDER) && files[pathname.slice(FOLDER.length)];
    if (file) return send(TYPES[pathname.split('.').at(-1)] ?? 'application/octet-stream', file);
    missing.push(pathname);
    response.writeHead(404).end('No such file');
  });
  host = await listen(server);
});
test.afterAll(() => stop(server));

async function launch(page, kept) {
  await page.goto(`${host}/player?${new URLSearchParams({ kept: JSON.stringify(kept) })}`);
  const launcher = page.frameLocator('iframe');
  const status = launcher.getByRole('status');
  await expect(status).toContainText('Reported');
  const course = launcher.frameLocator('iframe');
  return { course, status, answer: course.locator('[data-cell="number.digit"]') };
}

const cmi = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
const reload = async (course) => {
  await course.locator('body').evaluate((body) => {
    body.dataset.old = '';
    setTimeout(() => location.reload());
  });
  await expect(course.locator('body:not([data-old]) section[aria-busy=false]')).toBeVisible();
};

test('reports and resumes, keeps students apart, and never lowers a score', async ({
  page,
  browser,
}) => {
  let { course, status, answer } = await launch(page, { core: ANNA });
  await expect(course.getByRole('heading', { name: TITLE })).toBeVisible();
  await course.getByRole('link', { name: /A6\.2/ }).first().click();
  await expect(course.locator('section[aria-busy=false]')).toBeVisible();
  const points = async () => Number(/(\d+) of/.exec(await status.textContent())[1]);
  await answer.getByRole('textbox').fill('A');
  await answer.getByRole('textbox').press('Enter');
  await expect.poll(points).toBe(1);
  await reload(course);
  await expect(course.getByText('1 of 5')).toBeVisible();
  await expect(course.locator('header img')).not.toHaveJSProperty('naturalWidth', 0);
  expect(missing).toEqual([]);
  expect(await page.evaluate(() => window.calls.LMSCommit)).toBeGreaterThan(1);

  await page.evaluate(() => (document.querySelector('iframe').src = 'about:blank'));
  await expect
    .poll(() => page.evaluate(() => window.calls))
    .toMatchObject({ LMSInitialize: 1, LMSFinish: 1 });
  const { core, suspend_data } = await cmi(page);
  expect(core).toMatchObject({
    lesson_status: 'incomplete',
    lesson_location: 'en/fdc/a6.2/',
    exit: 'suspend',
    score: { raw: '6', min: '0', max: '100' },
  });
  expect(core.session_time).toMatch(/^0+:\d\d:\d\d/);
  expect(core.session_time).toMatch(/[1-9]/);
  const { lesson_location, score } = core;
  const kept = { core: { ...ANNA, lesson_location, score }, suspend_data };

  await test.step('a namesake on the same computer starts afresh', async () => {
    ({ status, answer } = await launch(page, {
      core: { ...ANNA, student_id: 'anna2', lesson_location },
    }));
    await expect(answer.getByRole('textbox')).toHaveValue('');
    await expect.poll(points).toBe(0);
  });

  await test.step('another computer, with a browser that lacks the Navigation API', async () => {
    const elsewhere = await browser.newPage();
    await elsewhere.addInitScript(() => (window.navigation = undefined));
    ({ course, status } = await launch(elsewhere, kept));
    await expect(status).toContainText(/1 of 15 points.*count from earlier work: 1 of 5/);
    await reload(course);
    expect(missing).toEqual([`${FOLDER}en/fdc/a6.2/`]);
    expect(await cmi(elsewhere)).toMatchObject(kept);
    await elsewhere.close();
  });
});

test('the manifest lists every file, and without an LMS the package says so', async ({ page }) => {
  await page.goto(`${host}${FOLDER}index.html`);
  await expect(page.getByRole('status')).toContainText('No connection to a learning platform');
  await expect(page.frameLocator('iframe').getByRole('heading', { name: TITLE })).toBeVisible();

  const { 'imsmanifest.xml': manifest, ...listed } = files;
  const read = await page.evaluate((text) => {
    const xml = new DOMParser().parseFromString(text, 'text/xml');
    const all = (tag) => [...xml.getElementsByTagName(tag)];
    return {
      title: all('title')[0].textContent,
      resources: all('resource').map((found) => found.getAttribute('adlcp:scormtype')),
      files: all('file').map((file) => file.getAttribute('href')),
    };
  }, strFromU8(manifest));
  expect(read).toEqual({
    title: `MFA Lab: ${TITLE}`,
    resources: ['sco'],
    files: Object.keys(listed),
  });
  expect(files).not.toHaveProperty(['service-worker.js']);
});
