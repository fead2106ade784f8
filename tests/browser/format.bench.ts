import { expect } from '@playwright/test';
import { test } from './support/learner';

test('FORMAT at full speed with the oscilloscope on test point B', async ({ page, learner }) => {
  await page.setViewportSize({ width: 1366, height: 1100 });
  await learner.open('en/bench/');
  await learner.takeOut('Oscilloscope', 'Stopwatch');
  await learner.play(
    'unplug display; disk A insert new; drive A lever closed; scope ch1 MP.B; scope time 2us; type "F\\rF\\rA\\r"; until "<SPACE>"',
  );
  await learner.setSpeed('max');
  await learner.play('type " "; until "----"; stopwatch start');

  const { seconds, gaps } = await learner.screen.evaluate(async (screen) => {
    const times = [await new Promise(requestAnimationFrame)];
    while (!/ANGELEGT|FEHLER/.test(screen.textContent))
      times.push(await new Promise(requestAnimationFrame));
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    return { seconds: (times.at(-1) - times[0]) / 1000, gaps: gaps.sort((a, b) => a - b) };
  });
  const simulated = parseFloat(await page.getByRole('timer').textContent());
  await expect(learner.screen).toContainText('DISKETTE FORMATIERT UND GEPRUEFT');

  const gapAt = (part) => gaps[Math.floor(part * gaps.length)].toFixed(1);
  console.log(
    `FORMAT: ${(simulated / seconds).toFixed(1)} times real time (${seconds.toFixed(1)} s)`,
  );
  console.log(`Frames: median ${gapAt(0.5)} ms, 95th percentile ${gapAt(0.95)} ms`);
});
