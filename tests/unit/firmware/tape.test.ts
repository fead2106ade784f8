import { describe, expect, it } from 'vitest';
import { play } from '../support/script';
import { peek } from './computer';
import { command, converse, hex, poke, monitor } from './dialogue';

function record(address: number, type: number, data: number[]) {
  const bytes = [data.length, address >> 8, address & 0xff, type, ...data];
  const checksum = -bytes.reduce((sum, byte) => sum + byte) & 0xff;
  return `:${[...bytes, checksum].map((byte) => hex(byte, 2)).join('')}`;
}
const END = record(0, 1, []);
const DATA = Array.from({ length: 255 }, (_, index) => (index * 7) & 0xff);

/** Plays a tape into LOAD TAPE. Returns the bench and the message. */
function loadTape(tape: string, start = '') {
  const bench = monitor('plug cassette');
  bench.rack.recorder.insert(tape);
  converse(bench, `L\r${start}\r`);
  return { bench, message: converse(play('tape play', bench), ' ').at(-3) };
}

describe('SAVE', () => {
  it('writes Intel HEX with the short record first', () => {
    const bench = monitor('plug cassette');
    poke(bench, 0xe000, DATA);
    expect(converse(bench, 'S\rE000\rE012\r').slice(3)).toEqual([
      '',
      ' BAND EINSCHALTEN, DANN SPACE',
    ]);
    command(play('tape blank\ntape record', bench), ' ');
    play('wait 50ms', bench);
    const records = [record(0xe000, 0, DATA.slice(0, 3)), record(0xe003, 0, DATA.slice(3, 19))];
    expect(bench.rack.recorder.state.tape).toBe(`\n\r${[...records, END].join('\r\n')}\n\r`);
  });
});

describe('LOAD TAPE', () => {
  it('takes LF, small letters, long records and records without data for memory', () => {
    const records = [
      record(0, 4, [0, 0]),
      record(0xe100, 0, DATA),
      record(0xe100, 5, [9, 9, 9, 9]),
    ];
    const { bench, message } = loadTape([...records, END].join('\n').toLowerCase());
    expect(message).toBe(' READY');
    expect(peek(bench, 0xe100, 255)).toEqual(DATA);
  });

  it('moves the data to a start address, gaps included', () => {
    const tape = [record(0x100, 0, [1, 2]), record(0x110, 0, [3]), record(0, 0, [])].join('\r\n');
    const { bench } = loadTape(tape, 'E200');
    expect([...peek(bench, 0xe200, 2), ...peek(bench, 0xe210, 1)]).toEqual([1, 2, 3]);
  });

  it.each([
    [':01E000005500', ' CHECKSUM ERROR'],
    [':01E00000X5', ' *** NICHT HEX = 58'],
  ])('answers %s with%s', (tape, message) => {
    expect(loadTape(tape).message).toBe(message);
  });
});
