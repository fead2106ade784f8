// A learner's clicks on the opened drive and the exerciser, on the English pages.
import { expect } from '@playwright/test';

export class ServiceHands {
  constructor(learner) {
    this.learner = learner;
    this.page = learner.page;
    this.exerciser = this.page.getByRole('region', { name: 'Exerciser' });
  }

  insertAlignmentDiskette() {
    return this.learner.button('Alignment disk', this.learner.drive('A')).click();
  }

  async seek(track) {
    for (const weight of [64, 32, 16, 8, 4, 2, 1]) {
      const key = this.learner.button(`Track switch ${weight}`);
      if ((await key.getAttribute('aria-pressed')) !== String(Boolean(track & weight)))
        await key.click();
    }
    await this.learner.button('SEEK').click();
    await expect(this.exerciser.getByLabel('Track counter')).toHaveText(
      String(track).padStart(2, '0'),
    );
  }

  /** The heights of the first and the second half turn on the screen, at 20 ms a division. */
  lobes() {
    return this.page.locator('svg.traces path:not(.faint)').evaluate((trace) => {
      const columns = [...trace.getAttribute('d').matchAll(/[ML](\d+) (-?\d+)/g)];
      return [50, 300].map((start) => {
        const heights = columns
          .filter(([, x]) => x >= start && x < start + 250)
          .map(([, , y]) => y);
        return Math.max(...heights) - Math.min(...heights);
      });
    });
  }
}
