import { describe, expect, test, vi } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { commandIn, COMMANDS, plainWord, settingsIn } from '$lib/ui/controller/command-words';
import { actionsToSend } from '$lib/ui/controller/sending';
import { statusBits } from '$lib/ui/controller/status-words';
import { play } from '../../support/script';

// The English messages, without the step that compiles them.
vi.mock('$lib/ui/i18n', async () => {
  const { default: texts } = await import('$lib/ui/i18n/messages/controller/en.json');
  const message = (text) => (values) => text.replace(/{(\w+)}/g, (_, name) => values[name]);
  return {
    m: Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, message(text)])),
  };
});

const out = (port, data) => `address 00${port}\ndata ${data}\ntap IOW\n`;
const TURNING = `setup bench\ndisk A formatted\n${out('C4', '01')}wait 1s\n`;
const controllerOf = (bench) => situationOf(bench).controller;
const reported = (bench) =>
  statusBits(controllerOf(bench))
    .filter(({ set }) => set)
    .map(({ meaning }) => meaning);

describe('a command word', () => {
  test.each([
    [0x01, 'RESTORE', 'h=0 V=0 r1 r0=01'],
    [0x17, 'SEEK', 'h=0 V=1 r1 r0=11'],
    [0x31, 'STEP', 'T=1 h=0 V=0 r1 r0=01'],
    [0x51, 'STEP IN', 'T=1 h=0 V=0 r1 r0=01'],
    [0x75, 'STEP OUT', 'T=1 h=0 V=1 r1 r0=01'],
    [0x8a, 'READ SECTOR', 'm=0 S=1 E=0 C=1'],
    [0xb1, 'WRITE SECTOR', 'm=1 S=0 E=0 C=0 a0=1'],
    [0xc4, 'READ ADDRESS', 'E=1'],
    [0xe0, 'READ TRACK', 'E=0'],
    [0xf0, 'WRITE TRACK', 'E=0'],
    [0xd9, 'FORCE INTERRUPT', 'I3=1 I2=0 I1=0 I0=1'],
  ])('%i is %s with %s, as in the data sheet', (word, name, flags) => {
    expect(commandIn(word).name).toBe(name);
    expect(
      settingsIn(word)
        .map(({ name, digits }) => `${name}=${digits}`)
        .join(' '),
    ).toBe(flags);
  });

  test('names the four step rates', () => {
    const rates = [0, 1, 2, 3].map((word) => parseInt(settingsIn(word).at(-1).meaning));
    expect(rates).toEqual([6, 12, 20, 30]);
  });

  test('is explained whichever byte it is', () => {
    for (let word = 0; word <= 0xff; word++) expect(settingsIn(word)).not.toHaveLength(0);
  });

  test('with no flag set is read back as its own command', () => {
    expect(COMMANDS.map((command) => commandIn(plainWord(command)))).toEqual(COMMANDS);
  });
});

describe('the view of the controller', () => {
  test('is empty without power or without the chip', () => {
    const bench = play('setup bench\npower off');
    expect(controllerOf(bench)).toBeNull();
    expect(controllerOf(play('power on\nremove IC8', bench))).toBeNull();
  });

  test('clears neither DRQ nor INTRQ, as reading over the bus does', () => {
    const bench = play(`${TURNING}${out('C0', '80')}wait 300ms`);
    controllerOf(bench);
    play('expect level MP.E H\nexpect level MP.F H', bench);
    expect(controllerOf(bench)).toMatchObject({ command: 0x80, status: 6, drq: true, intrq: true });
    play('tap IOR\naddress 00C3\ntap IOR', bench);
    expect(controllerOf(bench)).toMatchObject({ status: 4, drq: false, intrq: false });
  });

  test('words bit 2 by the command, and by group I again after an idle Force Interrupt', () => {
    const bench = play(`${TURNING}${out('C0', '80')}wait 300ms`);
    expect(reported(bench)).toEqual(['lost data', 'data request']);
    expect(reported(play(out('C0', 'D0'), bench))).toContain('track 0');
  });

  test('keeps the meanings of a transfer that Force Interrupt breaks off', () => {
    const bench = play(`${TURNING}${out('C0', '90')}wait 300ms\n${out('C0', 'D0')}`);
    expect(reported(bench)).toEqual(['lost data', 'data request']);
  });
});

describe('sending a word', () => {
  test.each([
    ['as it is', ''],
    ['switched off', 'generator off'],
    ['with IOR latched', 'press IOR'],
    ['with IOW latched', 'press IOW'],
    ['on AUTO', 'repeat on'],
    ['and the card under another number', 'switch SA4 off'],
  ])('steps the head exactly once with the generator %s', (_, steps) => {
    const bench = play(`setup bench\n${out('C4', '01')}${steps}`);
    for (const action of actionsToSend(0x50, situationOf(bench))) bench.perform(action);
    play('wait 2s', bench);
    expect(situationOf(bench).drives.A.cylinder).toBe(1);
  });
});
