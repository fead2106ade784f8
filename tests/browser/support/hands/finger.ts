// A learner at an upright tablet: real taps, and text as an on-screen keyboard sends it.
import { expect } from '@playwright/test';
import { Mouse } from './mouse';

const LEAST_TARGET = 24;
/** A finger never lands quite in the middle; this is how many pixels it is off. */
const SLIP = 8;

/** The part of the target that the edge of a zoomed picture leaves, from the target's corner. */
const partInSight = (target) =>
  target.evaluate((element) => {
    const box = element.getBoundingClientRect();
    const view = (element.ownerSVGElement ?? element).getBoundingClientRect();
    const [left, top] = [Math.max(box.left, view.left), Math.max(box.top, view.top)];
    const width = Math.min(box.right, view.right) - left;
    const height = Math.min(box.bottom, view.bottom) - top;
    const cut = width < box.width - 1 || height < box.height - 1;
    const middle = { x: left - box.left + width / 2, y: top - box.top + height / 2 };
    return { size: Math.min(width, height), cut, middle };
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
    const size = async () => (await partInSight(target)).size;
    if ((await partInSight(target)).cut) await this.page.getByLabel('Show the whole card').tap();
    if ((await size()) < LEAST_TARGET) await target.tap();
    await expect.poll(size).toBeGreaterThanOrEqual(LEAST_TARGET);
    const { x, y } = (await partInSight(target)).middle;
    await target.tap({ position: { x: x + SLIP, y: y - SLIP } });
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
