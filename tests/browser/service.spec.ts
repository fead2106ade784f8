import { expect } from '@playwright/test';
import { test } from './support/learner';
import { ServiceHands } from './support/service-hands';

test('a learner aligns the head by the cat’s eye, without scrolling', async ({ learner, page }) => {
  const hands = new ServiceHands(learner);
  const lobeRatio = async () => {
    const [first, second] = await hands.lobes();
    return second / first;
  };
  await learner.open('en/drive/radial/');

  // The sheet comes with the leads on, so they come off first.
  await learner.play('scope ch1 off; scope ch2 off');
  await learner.button('Trigger').click();
  await page.getByRole('button', { name: /^Take off: .*(EXT|external)/ }).click();
  await expect(page.locator('[data-clip]')).toHaveCount(0);
  await learner.play('scope ch1 A.TP9; scope ch2 A.TP10');
  await page.getByRole('group', { name: 'Tool in your hand' }).getByText('EXT').click();
  await learner.button('socket INDEX', hands.exerciser).click();
  await expect(page.locator('[data-clip]')).toHaveCount(3);

  await hands.insertAlignmentDiskette();
  await hands.seek(36);
  await learner.expectRight('setup.track');
  await expect.poll(lobeRatio).toBeCloseTo(0.43, 1);
  await expect(learner.cell('adjust.turn')).not.toHaveAttribute('data-state', 'right');

  await learner.button('Stepper motor').click();
  for (const part of [hands.exerciser, page.locator('.scope'), learner.button('Turn left, coarse')])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await learner.button('Turn left, coarse').click();
  await page.keyboard.press('ArrowDown');
  await learner.button('Turn left, fine').click();
  await page.keyboard.press('ArrowLeft');
  await expect.poll(lobeRatio).toBeCloseTo(1, 1);
  await learner.expectRight('adjust.turn');

  // A key that is held goes on turning, far past the true setting.
  await learner.button('Turn left, coarse').hover();
  await page.mouse.down();
  await expect.poll(lobeRatio).toBeGreaterThan(2);
  await page.mouse.up();
});
