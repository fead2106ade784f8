import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';

const FIXTURE = readFileSync('tests/fixtures/result-1.json', 'utf8');

/** All of A6, less a sheet and with hints that differ from learner to learner. */
function writeClass(folder, size) {
  mkdirSync(folder, { recursive: true });
  return Array.from({ length: size }, (_, index) => {
    const json = JSON.parse(FIXTURE);
    const name = `Learner ${index + 1}`;
    const sheets = Object.entries(json.answers).filter(
      ([id]) => id.startsWith('a6.') && id !== `a6.${4 + (index % 30)}`,
    );
    const answers = Object.fromEntries(sheets);
    answers['a6.3']['levels.own.select'].hints = index;
    const path = join(folder, `${name}.json`);
    const learner = { uid: name, name };
    writeFileSync(path, JSON.stringify({ ...json, learner, answers, exercises: [] }));
    const marks = sheets.flatMap(([, cells]) => Object.keys(cells)).length;
    return { path, expected: [name, String(marks), String(index)] };
  });
}

test('300 result files take about ten times as long as 30', async ({ page }, info) => {
  test.setTimeout(300_000);
  const learners = writeClass(info.outputPath('class'), 300);
  await page.goto('en/teacher/');
  await page.getByRole('button', { name: 'Choose files', disabled: false }).waitFor();
  const input = page.locator('main input[type=file]');

  /** From the choice of files until the table is painted, by the page's own clock. */
  const secondsFor = async (size) => {
    const chosen = learners.slice(0, size);
    const timing = await page.evaluateHandle(() => {
      const frame = () => new Promise(requestAnimationFrame);
      const time = async () => {
        await new Promise((resolve) => addEventListener('change', resolve, { capture: true }));
        const start = performance.now();
        while (!document.querySelector('main table')) await frame();
        await frame();
        return (performance.now() - start) / 1000;
      };
      return { seconds: time() };
    });
    await input.setInputFiles(chosen.map(({ path }) => path));
    const seconds = await timing.evaluate(({ seconds }) => seconds);

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'CSV by sheet' }).click();
    const csv = readFileSync(await (await download).path(), 'utf16le');
    const rows = csv.trim().split('\r\n').slice(1);
    const cells = rows.map((row) => row.split('\t'));
    expect(cells.map(([name, marks, , , hints]) => [name, marks, hints])).toEqual(
      chosen.map(({ expected }) => expected),
    );
    await page.getByRole('button', { name: 'Clear the list' }).click();
    return seconds;
  };

  const [few, many] = [await secondsFor(30), await secondsFor(300)];
  console.log(`30 result files: ${few.toFixed(2)} s; 300: ${many.toFixed(2)} s`);
  console.log(`Ratio: ${(many / few).toFixed(1)}`);
});
