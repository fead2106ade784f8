// Does what a bench script says with nothing but a learner's clicks and keys, on the English pages.
import { expect, test as base } from '@playwright/test';

const CARDS = {
  fdc: 'FDC card',
  generator: 'Bus signal generator',
  display: 'Bus display',
  cpu: 'CPU',
  video: 'Video',
};
const MILLISECONDS = { ns: 1e-6, us: 1e-3, ms: 1, s: 1000 };
/** A careful typist waits until nothing has been printed for so many milliseconds. */
const QUIET = 400;

const milliseconds = (time) =>
  parseFloat(time) * MILLISECONDS[/[a-z]+/.exec(time.replace(/\s/, '').replace(/[µμ]/, 'u'))[0]];
const unquote = (word) =>
  word.startsWith('"') ? JSON.parse(word.replaceAll('\\e', '\\u001b')) : word;

export class Learner {
  constructor(page) {
    this.page = page;
  }

  async open(path) {
    await this.page.goto(path);
    await this.benchIsReady();
  }

  async reload() {
    await this.page.reload();
    await this.benchIsReady();
  }

  async benchIsReady() {
    await expect(this.page.locator('section[aria-busy=false]')).toBeVisible();
  }

  /** Follows the button at the foot of the sheet. */
  async goOnTo(id) {
    await this.page.getByRole('link', { name: /^Next: / }).click();
    await this.page.waitForURL(`**/${id}/`);
    await this.benchIsReady();
  }

  cell(id) {
    return this.page.locator(`[data-cell="${id}"]`);
  }

  get screen() {
    return this.page.getByRole('log', { name: 'Terminal screen' });
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  toggle(name, within = this.page) {
    return within.getByRole('switch', { name, exact: typeof name === 'string' });
  }

  drive(letter) {
    return this.page.getByRole('region', { name: `Drive ${letter}` });
  }

  /** Puts equipment from the menu on the bench. */
  async takeOut(...names) {
    const menu = this.page.locator('details', { hasText: 'Equipment' });
    await menu.locator('summary').click();
    for (const name of names) await menu.getByRole('checkbox', { name, exact: true }).check();
    await this.page.keyboard.press('Escape');
  }

  async setSpeed(label) {
    await this.page.getByRole('combobox', { name: 'Speed' }).selectOption({ label });
  }

  async play(script) {
    for (const line of script.split(/[\n;](?=(?:[^"]*"[^"]*")*[^"]*$)/)) {
      const [keyword, ...words] = line.replace(/^\s*#.*/, '').match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
      if (keyword)
        await base.step(line.trim(), () => STATEMENTS[keyword](this, ...words.map(unquote)));
    }
  }

  /** The bench answers from a worker, so a switch follows its click a moment later. */
  async set(toggle, on) {
    if ((await toggle.isChecked()) !== on) await toggle.click();
    await expect(toggle).toBeChecked({ checked: on });
  }

  async touch(tool, point) {
    if (point === 'off') return this.takeOff(tool);
    const button = this.button(tool, this.page.getByRole('group', { name: 'Tool in your hand' }));
    if ((await button.getAttribute('aria-pressed')) !== 'true') await button.click();
    await this.page.locator(`[data-point="${point}"]`).click();
  }

  async takeOff(tool) {
    const channel = /CH\d/.exec(tool)?.[0];
    if (channel) await this.button(channel, this.page.getByRole('group', { name: 'Menu' })).click();
    await this.button(`Take off: ${tool}`).click();
  }

  async dial(name, digits) {
    await this.page.getByRole('spinbutton', { name: `${name} digit 1` }).click();
    await this.page.keyboard.type(digits);
  }

  async changeSocket(ic, verb) {
    const powered = await this.toggle('Power').isChecked();
    await this.page.locator(`[data-socket="${ic}"]`).click();
    if (powered) await this.button(`${verb} it safely`).click();
    else if (verb === 'Pull') await this.button('Pull it').click();
    await expect(this.page.locator(`[data-socket="${ic}"]`)).not.toHaveAccessibleName(
      new RegExp(verb),
    );
  }

  async plug(card, on) {
    const name = CARDS[card] ?? new RegExp(`^${card.toUpperCase()}`);
    await this.set(this.toggle(name, this.page.getByRole('region', { name: 'Rack' })), on);
  }

  async type(text) {
    await this.page.getByRole('textbox', { name: 'Terminal keyboard' }).focus();
    for (const key of text) {
      for (let seen, now; seen !== (now = await this.screen.textContent()); seen = now) {
        await this.page.waitForTimeout(QUIET);
      }
      await this.page.keyboard.press({ '\r': 'Enter', '\x1b': 'Escape' }[key] ?? key);
    }
  }

  /** Works a knob that has a key for less and one for more. */
  async turn(name, wanted, read) {
    for (;;) {
      const display = this.page.getByRole('status', { name, exact: true });
      const text = await display.textContent();
      if (Math.abs(read(text) / wanted - 1) < 1e-6) return;
      await this.button(`${name}: ${read(text) < wanted ? 'more' : 'less'}`).click();
      await expect(display).not.toHaveText(text);
    }
  }

  async expectRight(id) {
    await expect(this.cell(id)).toHaveAttribute('data-state', 'right');
  }
}

const SCOPE = {
  ch1: (learner, point) => learner.touch('Oscilloscope CH1', point),
  ch2: (learner, point) => learner.touch('Oscilloscope CH2', point),
  autoset: (learner) => learner.button('AUTO-SET').click(),
  time: (learner, time) => learner.turn('Time/div', milliseconds(time), milliseconds),
  async trigger(learner, source, slope, level) {
    await learner.button('Trigger').click();
    await learner
      .button(source.toUpperCase(), learner.page.getByRole('group', { name: 'Trigger source' }))
      .click();
    await learner.button(slope === 'rising' ? 'Rising edge' : 'Falling edge').click();
    await learner.turn('Trigger level', Number(level), parseFloat);
  },
  async mode(learner, mode) {
    await learner.button('Trigger').click();
    const name = { auto: 'AUTO', normal: 'NORM', single: 'SINGLE' }[mode];
    await learner.button(name, learner.page.getByRole('group', { name: 'Trigger mode' })).click();
  },
};

const DRIVE = {
  cable: (learner, drive, on) => learner.set(learner.toggle('Cable', drive), on === 'on'),
  terminator: (learner, drive, on) => learner.set(learner.toggle('Terminator', drive), on === 'on'),
  lever: (learner, drive, how) =>
    learner.set(learner.toggle('Lever closed', drive), how === 'closed'),
  select: (learner, drive, line) => drive.getByText(line, { exact: true }).click(),
  protect: (learner, drive) => learner.button('Write-protect tab', drive).click(),
  unprotect: (learner, drive) => learner.button('Write-protect tab', drive).click(),
  async eject(learner, drive) {
    const button = learner.button('Take diskette out', drive);
    if (await button.isVisible()) await button.click();
    await expect(drive).toContainText('No diskette');
  },
  async insert(learner, drive, which, how) {
    await DRIVE.eject(learner, drive);
    if (which === 'new' && !how) await learner.button('Insert new diskette', drive).click();
    else {
      await learner.button('Choose diskette…', drive).click();
      const dialog = learner.page.getByRole('dialog');
      await dialog.getByText(which === 'new' ? 'New diskette' : `Diskette ${which}`).click();
      if (how) await dialog.getByText('The wrong way round').click();
      await learner.button('Insert', dialog).click();
    }
    await expect(drive).not.toContainText('No diskette');
  },
};

const onDrive = (learner, letter, verb, ...words) =>
  DRIVE[verb](learner, learner.drive(letter), ...words);

async function inTurn(items, act) {
  for (const item of items) await act(item);
}

const STATEMENTS = {
  sheet: () => {},
  power: (learner, on) => learner.set(learner.toggle('Power'), on === 'on'),
  reset: (learner) => learner.button('RESET').click(),
  plug: (learner, ...card) => learner.plug(card.join(' '), true),
  unplug: (learner, ...card) => learner.plug(card.join(' '), false),
  install: (learner, ...ics) => inTurn(ics, (ic) => learner.changeSocket(ic, 'Fit')),
  remove: (learner, ...ics) => inTurn(ics, (ic) => learner.changeSocket(ic, 'Pull')),
  switch: (learner, name, on) => learner.set(learner.toggle(name), on === 'on'),
  jumper: (learner, name, how) => learner.set(learner.toggle(name), how === 'closed'),
  ground: (learner, point) => learner.touch('Ground lead', point),
  unground: (learner, point) => learner.touch('Ground lead', point),
  generator: (learner, on) => learner.set(learner.toggle('Generator ON'), on === 'on'),
  address: (learner, digits) => learner.dial('ADDRESS', digits.padStart(4, '0')),
  data: (learner, digits) => learner.dial('DATA', digits.padStart(2, '0')),
  press: (learner, key) => learner.set(learner.toggle(`HOLD ${key}`), true),
  release: (learner, key) => learner.set(learner.toggle(`HOLD ${key}`), false),
  tap: (learner, key) => learner.button(key).click({ delay: 100 }),
  repeat: (learner, on) => learner.set(learner.toggle('AUTO'), on === 'on'),
  drive: onDrive,
  disk: onDrive,
  probe: (learner, point) => learner.touch('Logic probe', point),
  meter: (learner, lead, point) =>
    learner.touch(lead === 'red' ? 'Multimeter, red lead' : 'Multimeter, black lead (COM)', point),
  scope: (learner, knob, ...words) => SCOPE[knob](learner, ...words),
  stopwatch: (learner, key) => learner.button(key.toUpperCase()).click(),
  type: (learner, text) => learner.type(text),
  wait: (learner, time) => learner.page.waitForTimeout(milliseconds(time)),

  async until(learner, text, within) {
    // For a long job the learner fast-forwards.
    if (within) await learner.setSpeed('max');
    await expect(learner.screen).toContainText(text, { timeout: within ? 120_000 : 40_000 });
    if (within) await learner.setSpeed('1×');
  },

  async answer(learner, id, text) {
    const input = learner.cell(id).getByRole('textbox');
    if (await input.isVisible()) {
      await input.fill(text);
      await input.press('Enter');
    } else await learner.cell(id).locator(`button[value="${text}"]`).click();
    await learner.expectRight(id);
  },

  async record(learner, id) {
    await learner.cell(id).getByRole('button').click();
    await learner.expectRight(id);
  },

  done: (learner, id) => learner.expectRight(id),
};

/** Any error in the page, and any request to another host, fails the test. */
export const test = base.extend({
  learner: async ({ page, baseURL }, use) => {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(baseURL))
        problems.push(request.url());
    });
    await use(new Learner(page));
    expect(problems).toEqual([]);
  },
});
