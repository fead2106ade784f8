import { expect } from '@playwright/test';
import { test } from './support/learner';
import { percentile, prepareSlowLaptop } from './support/slow-laptop';

const CLICKS = 40;
/** The controller's supply and ground, so that each click changes the reading. */
const PINS = [
  ['IC8.21', 'H'],
  ['IC8.20', 'L'],
];
/** In milliseconds: a quick hand, and one so slow that the page has come to rest. */
const pauseBefore = (click) => (click % 5 === 0 ? 1300 : 150);

/** Runs in the page: from the button's release until the frame with the reading has been drawn. */
function timeNextClick(output, wanted) {
  window.clickTime = new Promise((resolve) => {
    let releasedAt;
    addEventListener('pointerup', (event) => (releasedAt = event.timeStamp), { once: true });
    const observer = new MutationObserver(() => {
      if (output.dataset.reading !== wanted) return;
      observer.disconnect();
      // A message that is sent from an animation frame arrives when that frame has been painted.
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - releasedAt);
      requestAnimationFrame(() => port2.postMessage(null));
    });
    observer.observe(output, { attributes: true });
  });
}

test('a click on a pin, up to its reading, on a slow laptop', async ({ page, learner }) => {
  const slowDown = await prepareSlowLaptop(page);
  await learner.open('en/bench/');
  await learner.play('probe IC8.20');
  const output = page.locator('output[data-reading]');
  await expect(output).toHaveText('L');
  const places = await Promise.all(
    PINS.map(([point]) => page.locator(`[data-point="${point}"]`).boundingBox()),
  );
  await slowDown();

  const times = [];
  for (let click = 0; click < CLICKS; click++) {
    const { x, y, width, height } = places[click % 2];
    const [, level] = PINS[click % 2];
    await page.mouse.move(x + width / 2, y + height / 2);
    await output.evaluate(timeNextClick, level);
    await page.waitForTimeout(pauseBefore(click));
    await page.mouse.down();
    await page.waitForTimeout(80);
    await page.mouse.up();
    times.push(await page.evaluate(() => window.clickTime));
    await expect(output).toHaveText(level);
  }
  const [median, slow] = [0.5, 0.95].map((share) => percentile(times, share).toFixed(0));
  console.log(`Click to reading: median ${median} ms, 95th percentile ${slow} ms (target: 50 ms)`);
});
