// A learner at an upright tablet: real taps, and text as an on-screen keyboard sends it.
import { expect } from '@playwright/test';
import { Mouse } from './mouse';

const LEAST_TARGET = 24;
/** A finger never lands quite in the middle; this is how many pixels it is off. */
const SLIP = 8;

/** The target's box, if it is not cut off by the edge of a zoomed picture. */
const boxInSight = (target) =>
  target.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const view = (element.ownerSVGElement ?? element).getBoundingClientRect();
    const inside =
      x >= view.left && y >= view.top && x + width <= view.right && y + height <= view.bottom;
    return inside ? { width, height } : null;
  });

export class Finger extends Mouse {
  static device = { viewport: { width: 820, height: 1180 }, hasTouch: true, isMobile: true };

  press(control) {
    return control.tap();
  }

  strike(key) {
    return key.tap();
  }

  enter(field) {
    return field.tap();
  }

  /** Zooms out if the place is out of sight, and in with a first tap if it is small. */
  async pick(target) {
    const size = async () => Math.min(...Object.values((await boxInSight(target)) ?? [0]));
    if ((await size()) === 0) await this.page.getByLabel('Show the whole card').tap();
    if ((await size()) < LEAST_TARGET) await target.tap();
    await expect.poll(size).toBeGreaterThanOrEqual(LEAST_TARGET);
    const { width, height } = await boxInSight(target);
    await target.tap({ position: { x: width / 2 + SLIP, y: height / 2 - SLIP } });
  }

  async fill(field, text) {
    await field.tap();
    await this.page.keyboard.insertText(text);
    await this.key('Enter');
  }

  key(key) {
    return key.length === 1 ? this.page.keyboard.insertText(key) : super.key(key);
  }
}
