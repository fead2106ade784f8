// A learner with nothing but keys. The page is only looked at, to decide which key comes next.
import { expect } from '@playwright/test';
import { Mouse } from './mouse';

const MOST_KEYS = 150;

/** Runs in the page: the key that leads towards the target, or null once it has the focus. */
function keyTowards(target) {
  const here = document.activeElement;
  const group = (element) => element.closest('[role=application], [role=radiogroup]');
  if (here === target || (group(target) && group(target) === group(here))) return null;
  const back = here.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING;
  const step = (key) => (back ? `Shift+${key}` : key);
  if (here.closest('dialog')) return step('Tab');

  const onBench = (element) => Boolean(element.closest('[data-half=bench]'));
  if (onBench(target) !== onBench(here)) return 'F2';
  const station = (element) => element.closest('[data-station], [data-stations] > *');
  return step(station(target) && station(target) !== station(here) ? 'F4' : 'Tab');
}

/** Runs in the page: what is wrong with the focus, if anything. */
function flawOfFocus() {
  const here = document.activeElement;
  if (here === document.body) return 'it is lost';
  if (!here.matches(':focus-visible')) return 'it is not marked';
  const { top, bottom } = here.getBoundingClientRect();
  return bottom < 0 || top > innerHeight ? 'it is out of sight' : null;
}

export class Keyboard extends Mouse {
  /** Only a page that has just been loaded may be without a focus. */
  fresh = true;

  constructor(page) {
    super(page);
    page.on('load', () => (this.fresh = true));
  }

  async reach(control) {
    await expect(control).toBeEnabled();
    if (!this.fresh) await this.expectFocus();
    this.fresh = false;
    const target = await control.elementHandle();
    for (let count = 0; count < MOST_KEYS; count++) {
      const key = await target.evaluate(keyTowards);
      if (!key) return;
      await this.key(key);
    }
    throw new Error(`${MOST_KEYS} keys did not lead to ${control}`);
  }

  async expectFocus() {
    await expect.poll(() => this.page.evaluate(flawOfFocus), 'the focus').toBeNull();
  }

  async press(control) {
    const [place, type] = await control.evaluate(({ dataset, type }) => [dataset.place, type]);
    await this.reach(control);
    if (place) {
      // As people type it: 2.6 and MP E.
      await this.page.keyboard.type(place.replace(/^IC(?=.*\.)/, '').replace(/^MP\./, 'MP '));
      await this.key('Enter');
      await expect(control).toBeFocused();
    }
    await this.key(type === 'checkbox' ? 'Space' : 'Enter');
  }

  pick(target) {
    return this.press(target);
  }

  async strike(key) {
    await this.reach(key);
    await this.page.keyboard.press('Space', { delay: 100 });
  }

  async chooseRadio(radio) {
    await this.reach(radio);
    while (!(await radio.evaluate((input) => input === document.activeElement)))
      await this.key('ArrowDown');
    await this.key('Space');
  }

  async select(list, label) {
    await this.reach(list);
    const steps = await list.evaluate(
      ({ options, selectedIndex }, label) =>
        [...options].findIndex(({ text }) => text === label) - selectedIndex,
      label,
    );
    for (let left = Math.abs(steps); left > 0; left--)
      await this.key(steps > 0 ? 'ArrowDown' : 'ArrowUp');
  }

  enter(field) {
    return this.reach(field);
  }

  async fill(field, text) {
    await this.reach(field);
    await this.page.keyboard.type(text);
    await this.key('Enter');
  }

  enterTerminal(field) {
    return this.reach(field);
  }
}
