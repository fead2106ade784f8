// A learner at a laptop. The other hands answer the same few requests in their own way.

export class Mouse {
  /** What Playwright needs to be told for these hands. */
  static device = {};

  constructor(page) {
    this.page = page;
  }

  press(control) {
    return control.click();
  }

  /** One of the generator's keys, for long enough to count. */
  strike(key) {
    return key.click({ delay: 100 });
  }

  /** A pin or a socket, by its name on the bench. */
  pick(target) {
    return target.click();
  }

  chooseRadio(radio) {
    return this.press(radio.locator('xpath=ancestor::label'));
  }

  select(list, label) {
    return list.selectOption({ label });
  }

  /** Puts the text cursor into a field. */
  enter(field) {
    return field.click();
  }

  async fill(field, text) {
    await field.fill(text);
    await field.press('Enter');
  }

  /** The terminal's field lies unseen, and takes what lands on the tube around it. */
  enterTerminal(field) {
    return this.press(field.locator('..'));
  }

  key(key) {
    return this.page.keyboard.press(key);
  }
}
