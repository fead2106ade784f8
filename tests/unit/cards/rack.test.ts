import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { blankScreen, putCharacter, screenLines } from '$lib/cards/video/screen';
import { play, printed } from '../support/script';

/** What the bus display shows: address, data and lamps. A digit that blurs is a question mark. */
function face(bench) {
  const { digits, lamps } = situationOf(bench).display.face;
  const text = digits
    .map((mask) => (mask & (mask - 1) ? '?' : Math.log2(mask).toString(16)))
    .join('');
  const lit = ['MEMW', 'MEMR', 'IOW', 'IOR', 'INSTR'].filter((_, bit) => (lamps >> bit) & 1);
  return [text.slice(0, 4), text.slice(4), ...lit].join(' ').toUpperCase();
}

// MVI A,5A / OUT 12 / STA E000 / JMP 0000
const PROGRAM = Uint8Array.of(0x3e, 0x5a, 0xd3, 0x12, 0x32, 0x00, 0xe0, 0xc3, 0x00, 0x00);
const computer = (...lines) =>
  play(
    ['setup computer', 'rom test.bin', 'plug generator', 'plug display', ...lines].join('\n'),
    undefined,
    { readFile: () => PROGRAM },
  );

describe('the bus display', () => {
  test('on HLT holds the processor, and STEP lets one bus cycle through', () => {
    const bench = computer('halt on', 'power on', 'wait 100ms');
    const cycles = Array.from({ length: 9 }, () => [face(bench), play('step', bench)][0]);
    expect(cycles).toEqual([
      '0000 3E MEMR INSTR',
      '0001 5A MEMR',
      '0002 D3 MEMR INSTR',
      '0003 12 MEMR',
      '1212 5A IOW',
      '0004 32 MEMR INSTR',
      '0005 00 MEMR',
      '0006 E0 MEMR',
      'E000 5A MEMW',
    ]);
  });

  test('blurs on a running machine, and stops it at the address set on the generator', () => {
    const bench = computer('power on', 'wait 100ms');
    expect(face(bench)).toMatch(/^\?{4} \?\? /);
    expect(face(play('address 0007\naddress-stop on\nwait 100ms', bench))).toBe(
      '0007 C3 MEMR INSTR',
    );
    expect(face(play('step', bench))).toBe('0008 00 MEMR');
    expect(face(play('address-stop off\nwait 100ms', bench))).toContain('?');
  });

  test('shows the held cycle at once when HLT is switched on', () => {
    expect(face(computer('power on', 'wait 100ms', 'halt on', 'wait 50ms'))).not.toContain('?');
  });
});

describe('the generator', () => {
  test('takes the bus from the processor, and reads and writes memory by hand', () => {
    const bench = computer(
      'power on',
      'wait 20ms',
      'generator on',
      'address E123',
      'data 77',
      'tap MEMW',
    );
    const script =
      'print memory E123\ndata 00\npress MEMR\nprint display\naddress 0002\nprint display\naddress 8000\nprint display';
    expect(printed(script, bench)).toEqual(['77', '77', 'D3', 'FF']);
  });

  test('drives nothing while it is off', () => {
    expect(
      printed('setup bench\ngenerator off\npress IOW\nprint level bus.9a\nprint display'),
    ).toEqual(['H', 'FF']);
  });

  test('keeps the motor running by repeating IOW', () => {
    const script =
      'setup bench\naddress C4\nrepeat on\nwait 20s\nprint motor A\nrepeat off\nwait 4s\nprint motor A';
    expect(printed(script)).toEqual(['on', 'off']);
  });
});

describe('the video interface', () => {
  const shows = (text) => {
    const screen = blankScreen();
    for (const character of text) putCharacter(screen, character.charCodeAt(0));
    return screenLines(screen).join('|').replace(/\|+$/, '');
  };

  test.each([
    ['has only capitals', 'Abc', 'ABC'],
    ['erases the rest of the line on CR', 'ABCD\b\b\r', 'AB'],
    ['erases nothing on CR in column 0', 'ABCD\r\rX', 'XBCD'],
    ['goes up on VT', 'A\r\nB\vC', 'AC|B'],
    ['clears on FF', 'A\nB\fC', 'C'],
    ['wraps after 64 columns', 'X'.repeat(65), `${'X'.repeat(64)}|X`],
    ['scrolls after 16 rows', `A\r\nB${'\n'.repeat(15)}`, 'B'],
  ])('%s', (_, text, expected) => expect(shows(text)).toBe(expected));

  test('stays dark without the bus clock', () => {
    const bench = play('setup computer\npower on');
    expect(situationOf(bench).terminal.lit).toBe(true);
    expect(situationOf(play('unplug cpu', bench)).terminal.lit).toBe(false);
  });

  test('talks over a real serial line, which a ground lead silences', () => {
    const start = 'setup computer\npower on\nwait 1s\n';
    expect(printed(`${start}type " "\nwait 4s\nprint screen`)[0]).toContain('KMD >');
    expect(printed(`${start}ground bus.30c\ntype " "\nwait 4s\nprint screen`)).toEqual(['']);
  });
});
