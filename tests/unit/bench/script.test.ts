import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeText } from '$lib/bench/files/text';
import { parseScript } from '$lib/bench/script/parse';
import { ExpectationFailed, ScriptError } from '$lib/bench/script/script-error';
import { MS } from '$lib/sim/time';
import { play, printed } from '../support/script';

const failure = (script, host) => {
  try {
    play(script, undefined, host);
  } catch (error) {
    return error;
  }
};

describe('a script', () => {
  test('ignores case, comments, blank lines and any line ends', () => {
    expect(
      printed('SETUP Bench # ready\r\n\r\nAddress 0c4h\rPress iow\nPRINT LEVEL ic3.14 # "#"'),
    ).toEqual(['L']);
  });

  test('keeps a # inside quotes, and knows the escapes', () => {
    expect(parseScript(String.raw`type "#\r\e\x41\"\\"`)[0].action.text).toBe('#\r\x1bA"\\');
  });

  test('lets 1 ms pass after each action and holds a tap for 100 ms', () => {
    const bench = play('setup bench');
    const before = bench.now;
    expect(play('data 01\ntap IOW\nwait 2.5ms', bench).now - before).toBe(104.5 * MS);
  });

  test('prints each reading in the form that expect takes', () => {
    const readings = [
      'level MP.M',
      'volts IC8.40',
      'period IC10.5',
      'period MP.K',
      'display',
      'head A',
      'led A',
      'memory 0000',
    ];
    const values = printed(
      ['setup bench', ...readings.map((reading) => `print ${reading}`)].join('\n'),
    );
    expect(values).toEqual(['open', '12.00', '500ns', 'none', '00', '0', 'off', 'FF']);
    expect(
      failure(
        [
          'setup bench',
          ...readings.map((reading, index) => `expect ${reading} ${values[index]}`),
        ].join('\n'),
      ),
    ).toBeUndefined();
  });

  test.each([
    ['expect level IC1.14 L', 'L', 'H'],
    ['expect volts IC1.14 4 ~0.5', '4 ~0.5', '5.00'],
    ['expect period IC13.6 1us ~10ns', '1us ~10ns', '250ns'],
    ['expect display xxxxxxx1', 'xxxxxxx1', '00'],
    ['expect memory E000 01 02', '01 02', 'FF FF'],
    ['until "READY" within 1s', '"READY" within 1s', 'a dark screen'],
  ])('says what it wanted and found when "%s" fails', (line, wanted, found) => {
    const error = failure(`setup bench\n${line}`);
    expect(error).toBeInstanceOf(ExpectationFailed);
    expect(error).toMatchObject({ line: 2, wanted, found });
  });

  test('waits only for text that was printed since the last type', () => {
    const boot = 'setup computer\npower on\nwait 1s\ntype " "\nuntil "KMD >"\n';
    expect(failure(`${boot}until "KMD >"`)).toBeUndefined();
    expect(failure(`${boot}type "F"\nuntil "KMD >" within 1s`).found).toContain('KMD > F');
  });

  test.each([
    ['jump J1', 'expected a statement, found "jump"'],
    ['constructor', 'expected a statement'],
    ['fit IC17', 'an IC from IC1 to IC16'],
    ['print level IC1.15', 'a point such as'],
    ['wait 5', 'a time with its unit'],
    ['wait 999999999s', '24 hours'],
    ['data 100', 'a byte from 00 to FF'],
    ['power', 'is missing'],
    ['power on now', '"now" is one word too many'],
    ['type "abc', 'no closing quote'],
    ['type "\\q"', 'not a known escape'],
    ['type "ä"', 'no key for "ä"'],
    ['scope time 3ms', 'the knob has only'],
    ['disk A protect', 'no diskette in drive A'],
    ['poke E000 01', 'power is off'],
    ['plug ram 6100', 'one of 0000'],
    ['disk A load a.img', 'Files cannot be used here'],
  ])('refuses "%s" and names the cause', (line, cause) => {
    const error = failure(`setup bare\n${line}`);
    expect(error).toBeInstanceOf(ScriptError);
    expect(error.line).toBe(2);
    expect(error.message).toContain(cause);
  });

  test('is read or refused, whatever it holds', () => {
    const word = fc.oneof(
      fc.string(),
      fc.constantFrom('expect', 'scope', 'disk', 'A', 'level', 'IC1.1', '~', '"', '1ms', 'fault'),
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 6 }), (words) => {
        try {
          return Array.isArray(parseScript(words.join(' ')));
        } catch (error) {
          return error instanceof ScriptError;
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

test.each([
  ['UTF-8 with a mark', Buffer.from('\ufeffwait 1µs\r\n')],
  ['UTF-16', Buffer.from('\ufeffwait 1µs\r\n', 'utf16le')],
  ['UTF-16 without a mark', Buffer.from('wait 1µs\r\n', 'utf16le')],
  ['UTF-16, high byte first', Buffer.from('\ufeffwait 1µs\n', 'utf16le').swap16()],
  ['Windows-1252 with Ctrl-Z', Buffer.from('wait 1µs\r\x1a', 'latin1')],
])('text saved as %s reads like a clean one', (_, bytes) => {
  expect(decodeText(bytes)).toBe('wait 1µs\n');
});

describe('a program file', () => {
  const FILES = {
    'a.asm': 'org 0E000h\r\nmvi a,12h\r\n',
    'a.hex': ':02E000003E12CE\r\n:00000001FF\r\n',
    'a.bin': '\x3e\x12',
    'sum.hex': ':02E000003E12CF\n:00000001FF',
    'cut.hex': ':02E000003E12CE\n',
    'bad.asm': 'nop\nmvi q,1',
  };
  const host = { readFile: (name) => Buffer.from(FILES[name], 'latin1') };
  const load = (what) => `setup computer\npower on\npoke FFFF 55\nload ${what}`;

  test.each([
    ['a.asm', 'E000'],
    ['a.hex', 'E000'],
    ['a.hex E100', 'E100'],
    ['a.bin E200', 'E200'],
  ])('%s goes to %s', (what, address) => {
    expect(failure(`${load(what)}\nexpect memory ${address} 3E 12`, host)).toBeUndefined();
  });

  test.each([
    ['a.bin', 'needs an address'],
    ['a.bin 8000', 'no RAM at 8000'],
    ['a.bin FFFF', 'beyond FFFF'],
    ['sum.hex', 'line 1: the checksum is wrong'],
    ['cut.hex', 'no end record'],
    ['bad.asm', 'bad.asm:2'],
  ])('%s is refused', (what, cause) => expect(failure(load(what), host).message).toContain(cause));
});
