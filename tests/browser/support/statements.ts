// What a learner does for each statement of a bench script.
import { expect, test } from '@playwright/test';

const MILLISECONDS = { ns: 1e-6, us: 1e-3, ms: 1, s: 1000 };

const milliseconds = (time) =>
  parseFloat(time) * MILLISECONDS[/[a-z]+/.exec(time.replace(/\s/, '').replace(/[µμ]/, 'u'))[0]];
const unquote = (word) =>
  word.startsWith('"') ? JSON.parse(word.replaceAll('\\e', '\\u001b')) : word;

const SCOPE = {
  ch1: (learner, point) => learner.touch('Oscilloscope CH1', point),
  ch2: (learner, point) => learner.touch('Oscilloscope CH2', point),
  autoset: (learner) => learner.press('AUTO-SET'),
  time: (learner, time) => learner.turn('Time/div', milliseconds(time), milliseconds),
  async trigger(learner, source, slope, level) {
    await learner.press('Trigger');
    await learner.press(
      source.toUpperCase(),
      learner.page.getByRole('group', { name: 'Trigger source' }),
    );
    await learner.press(slope === 'rising' ? 'Rising edge' : 'Falling edge');
    await learner.turn('Trigger level', Number(level), parseFloat);
  },
  async mode(learner, mode) {
    await learner.press('Trigger');
    const name = { auto: 'AUTO', normal: 'NORM', single: 'SINGLE' }[mode];
    await learner.press(name, learner.page.getByRole('group', { name: 'Trigger mode' }));
  },
};

const DRIVE = {
  cable: (learner, drive, on) => learner.set(learner.toggle('Cable', drive), on === 'on'),
  terminator: (learner, drive, on) => learner.set(learner.toggle('Terminator', drive), on === 'on'),
  lever: (learner, drive, how) =>
    learner.set(learner.toggle('Lever closed', drive), how === 'closed'),
  select: (learner, drive, line) =>
    learner.hands.chooseRadio(drive.getByRole('radio', { name: line })),
  protect: (learner, drive) => learner.press('Write-protect tab', drive),
  unprotect: (learner, drive) => learner.press('Write-protect tab', drive),
  async eject(learner, drive) {
    const button = learner.button('Take diskette out', drive);
    if (await button.isVisible()) await learner.hands.press(button);
    await expect(drive).toContainText('No diskette');
  },
  async insert(learner, drive, which, how) {
    await DRIVE.eject(learner, drive);
    if (which === 'new' && !how) await learner.press('Insert new diskette', drive);
    else {
      await learner.press('Choose diskette…', drive);
      const dialog = learner.page.getByRole('dialog');
      const name = which === 'new' ? 'New diskette' : `Diskette ${which}`;
      await learner.hands.chooseRadio(dialog.getByRole('radio', { name }));
      if (how) await learner.hands.press(dialog.getByLabel('The wrong way round'));
      await learner.press('Insert', dialog);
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
  reset: (learner) => learner.press('RESET'),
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
  tap: (learner, key) => learner.hands.strike(learner.button(key)),
  repeat: (learner, on) => learner.set(learner.toggle('AUTO'), on === 'on'),
  drive: onDrive,
  disk: onDrive,
  probe: (learner, point) => learner.touch('Logic probe', point),
  meter: (learner, lead, point) =>
    learner.touch(lead === 'red' ? 'Multimeter, red lead' : 'Multimeter, black lead (COM)', point),
  scope: (learner, knob, ...words) => SCOPE[knob](learner, ...words),
  stopwatch: (learner, key) => learner.press(key.toUpperCase()),
  type: (learner, text) => learner.type(text),
  wait: (learner, time) => learner.wait(milliseconds(time)),

  async until(learner, text, within) {
    // For a long job the learner fast-forwards.
    if (within) await learner.setSpeed('max');
    await expect(learner.screen).toContainText(text, { timeout: within ? 120_000 : 40_000 });
    if (within) await learner.setSpeed('1×');
  },

  async answer(learner, id, text) {
    const input = learner.cell(id).getByRole('textbox');
    if (await input.isVisible()) await learner.hands.fill(input, text);
    else await learner.hands.press(learner.cell(id).locator(`button[value="${text}"]`));
    await learner.expectRight(id);
  },

  async record(learner, id) {
    await learner.hands.press(learner.cell(id).getByRole('button'));
    await learner.expectRight(id);
  },

  done: (learner, id) => learner.expectRight(id),
};

export async function play(learner, script) {
  for (const line of script.split(/[\n;](?=(?:[^"]*"[^"]*")*[^"]*$)/)) {
    const [keyword, ...words] = line.replace(/^\s*#.*/, '').match(/"(?:[^"\\]|\\.)*"|\S+/g) ?? [];
    if (keyword)
      await test.step(line.trim(), () => STATEMENTS[keyword](learner, ...words.map(unquote)));
  }
}
