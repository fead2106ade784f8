import { expect } from '@playwright/test';
import { test } from './support/learner';
import { percentile, prepareSlowLaptop } from './support/slow-laptop';

const LONGEST_FRAME = 20;
/** In milliseconds: some fifteen cylinders, so that a slow run takes no longer than a good one. */
const WATCHING = 20_000;

/** Up to the last key, with the terminal, the surface and the oscilloscope on show. */
async function prepareFormat(page, learner) {
  await page.setViewportSize({ width: 1366, height: 1100 });
  await learner.open('en/bench/');
  await learner.takeOut('Oscilloscope', 'Stopwatch');
  await learner.play(
    'unplug display; disk A insert new; drive A lever closed; scope ch1 MP.B; scope time 2us; type "F\\rF\\rA\\r"; until "<SPACE>"',
  );
  await page
    .getByRole('button', { name: /surface/i })
    .first()
    .click();
}

/** From the first track on, for a while or to the last but one: after FORMAT, time races ahead. */
async function watchFormat(page, learner) {
  await learner.play('type " "; until "-"; stopwatch start');
  const { simulated, seconds, gaps } = await learner.screen.evaluate(async (screen, longest) => {
    const timer = document.querySelector('[role=timer]');
    const times = [await new Promise(requestAnimationFrame)];
    const start = parseFloat(timer.textContent);
    let ended = false;
    new MutationObserver(() => (ended = /\+{39}|FEHLER/.test(screen.textContent))).observe(screen, {
      subtree: true,
      characterData: true,
      childList: true,
    });
    while (!ended && times.at(-1) - times[0] < longest)
      times.push(await new Promise(requestAnimationFrame));
    return {
      simulated: parseFloat(timer.textContent) - start,
      seconds: (times.at(-1) - times[0]) / 1000,
      gaps: times.slice(1).map((time, index) => time - times[index]),
    };
  }, WATCHING);

  const fluid = (100 * gaps.filter((gap) => gap <= LONGEST_FRAME).length) / gaps.length;
  return {
    pace: `${(simulated / seconds).toFixed(2)} times real time over ${seconds.toFixed(1)} s`,
    frames: `${fluid.toFixed(1)} % within ${LONGEST_FRAME} ms, 95th percentile ${percentile(gaps, 0.95).toFixed(1)} ms`,
  };
}

async function expectFormatted(page, learner) {
  await learner.play('until "DISKETTE FORMATIERT UND GEPRUEFT" within 70s');
  await expect(page.getByRole('img', { name: /tracks on this side: 40/ })).toBeVisible();
}

test('FORMAT at full speed, with oscilloscope and surface view', async ({ page, learner }) => {
  await prepareFormat(page, learner);
  await learner.setSpeed('max');
  const { pace, frames } = await watchFormat(page, learner);
  console.log(`FORMAT at full speed: ${pace}; frames: ${frames}`);
  await expectFormatted(page, learner);
});

test('FORMAT on a slow laptop, with oscilloscope and surface view', async ({ page, learner }) => {
  test.setTimeout(240_000);
  const slowDown = await prepareSlowLaptop(page);
  await prepareFormat(page, learner);
  const speedUp = await slowDown();
  const { pace, frames } = await watchFormat(page, learner);
  console.log(`FORMAT on a slow laptop: ${pace} (target: real time)`);
  console.log(`Frames: ${frames} (target: 95 %)`);
  await speedUp();
  await expectFormatted(page, learner);
});
