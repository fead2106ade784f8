import { describe, expect, it } from 'vitest';
import { play } from '../support/script';
import { bells, peek } from './computer';
import { command, converse, poke, monitor } from './dialogue';

describe('MEMORY', () => {
  it('stores and moves on at Space and +, back at -, and remembers the last address', () => {
    const bench = play('poke E000 00 11 22', monitor());
    expect(command(bench, 'M\rE000\r\r3e +5-\r')).toEqual([
      ' START-ADR =0000 E000',
      ' FORMAT    =H',
      ' E000 00 3E',
      ' E001 11',
      ' E002 22 5-',
      ' E001 11',
    ]);
    expect(peek(bench, 0xe000, 3)).toEqual([0x3e, 0x11, 0x05]);
    expect(command(bench, 'M\r\r\r\r')[0]).toBe(' START-ADR =E001');
  });

  it.each([
    ['D', '2565', ' E000  62 255', 255, 1],
    ['B', '1021', ' E000 00111110 101', 5, 1],
    ['A', 'kx', ' E000 .> K', 0x6b, 1],
    ['H', 'G1\x08\x7f\x7fA23', ' E000 3E A2', 0xa2, 3],
  ])('in format %s takes only what fits a byte of %j', (format, keys, line, byte, rung) => {
    const bench = play('poke E000 3E', monitor());
    expect(command(bench, `M\rE000\r${format}\r${keys}\r`)[2]).toBe(line);
    expect([peek(bench, 0xe000, 1)[0], bells(bench)]).toEqual([byte, rung]);
  });

  it('wraps from FFFF to 0000, and leaves ROM as it is without a message', () => {
    const lines = command(monitor(), 'M\rFFFF\r\r 12 -\r');
    expect([lines[3], lines[5]]).toEqual([' 0000 C3 12', ' 0000 C3']);
  });

  it('drops the field at ESC', () => {
    const bench = play('poke E000 3E', monitor());
    command(bench, 'M\rE000\r\r55\x1b');
    expect(peek(bench, 0xe000, 1)).toEqual([0x3e]);
  });
});

describe('PRINT', () => {
  const bench = monitor();
  poke(bench, 0xe000, Array(256).keys());

  it('breaks its lines at multiples of 8', () => {
    expect(command(bench, 'P\rE003\rE00A\r\r')).toEqual([
      ' START-ADR =0000 E003',
      ' STOP -ADR =0000 E00A',
      ' FORMAT    =H',
      ' E003 03 04 05 06 07',
      ' E008 08 09 0A',
    ]);
  });

  it('asks again for an unknown format, and prints binary one byte a line', () => {
    expect(command(bench, 'P\rE003\rE004\rX\rB\r').slice(2)).toEqual([
      ' FORMAT    =H B',
      ' E003 00000011',
      ' E004 00000100',
    ]);
  });

  it('waits for Space after 14 lines and then after every 15, and ends at ESC', () => {
    const lastTwo = (keys) => converse(bench, keys).slice(-2);
    expect(lastTwo('P\rE000\rE0FF\rB\r')).toEqual([' E00D 00001101', '  ==> SPACE']);
    expect(lastTwo('x ')).toEqual([' E01C 00011100', '  ==> SPACE']);
    expect(converse(bench, '\x1b').join()).not.toContain('E01D');
  });

  it('stops at FFFF', () => {
    expect(command(bench, 'P\rFFFE\rFFFF\rH\r')).toHaveLength(4);
  });

  it('only rings if the start is above the stop', () => {
    const before = bells(bench);
    expect(command(bench, 'P\r2\r1\r')).toHaveLength(2);
    expect(bells(bench)).toBe(before + 1);
  });
});

describe('IN and OUT', () => {
  it('write and read the sector register of the controller, and share the port', () => {
    const bench = monitor();
    expect(command(bench, 'O\rC3--+12 5A\r')).toEqual([
      ' PORT-NR=00 C3',
      ' PORT-NR=C2',
      ' PORT-NR=C1',
      ' PORT-NR=C2 12',
      ' DATEN  =00 5A',
    ]);
    expect(command(bench, 'O\rC2\r 77+\r\r').slice(1)).toEqual([
      ' DATEN  =5A',
      ' DATEN  =5A 77',
      ' PORT-NR=C2',
      ' DATEN  =77',
    ]);
    expect(command(bench, 'I\r\r -\r\r')).toEqual([
      ' PORT-NR=C2',
      ' DATEN  =77',
      ' DATEN  =77',
      ' PORT-NR=C2',
      ' DATEN  =77',
    ]);
  });
});

describe('a missing ROM card', () => {
  it.each([
    ['unplug rom 2000', '\r'],
    ['unplug rom 4000', 'F\r'],
    ['unplug rom 2000\nplug ram 2000', '\r'],
  ])('after %j has its command refused with the bell', (change, keys) => {
    const bench = monitor(change);
    expect(command(bench, keys)).toEqual([]);
    expect(bells(bench)).toBe(1);
  });
});
