import { describe, expect, test } from 'vitest';
import {
  address,
  bit,
  byte,
  chipType,
  integer,
  level,
  port,
  quantity,
  upperDigit,
} from '$lib/course';

describe.each([
  [
    'port C4 to C7',
    port(0xc4, 0xc7),
    [
      'C4',
      'c4h',
      '0xC4',
      '0C4',
      'XXC4',
      ' c7 ',
      '00C5',
      '12C6H',
      '$C4',
      'xx c4',
      'C4-C7',
      'XXC4 bis XXC7',
      'C4...C7',
    ],
    ['C3', 'C8', 'CX', '4', 'C4-C8'],
    ['', 'port', 'G4', '123456'],
  ],
  ['any port of the card', port(0xc0, 0xcf), ['CX', 'XXCX', 'cf'], ['XX', 'B0'], []],
  [
    'data X1',
    byte(0x01, 0x0f),
    ['01', '1', 'X1', 'x1h', 'F1', '0x01', '001'],
    ['02', '1X', '101'],
    ['one'],
  ],
  ['the byte AA', byte(0xaa), ['AA', '0AAh', '0xaa'], ['A', 'XA'], []],
  [
    'card number A',
    upperDigit(0xa),
    ['A', 'AX', 'ax', 'XXAX', 'A0', 'Ah', '0xA'],
    ['5X', 'XA', '10'],
    [],
  ],
  ['address E000', address(0xe000), ['E000', '0E000H', '0xe000'], ['E00', 'EXXX'], []],
  [
    'level H',
    level('H'),
    ['H', 'h', '1', 'high', 'HIGH', 'H-Pegel'],
    ['L', '0', 'low', 'X'],
    ['2', 'hello'],
  ],
  ['a bit that does not matter', bit('X'), ['0', '1', 'X', 'beliebig'], [], ['2']],
  [
    '250 ns',
    quantity(250, 'ns'),
    ['250', '250ns', '0,25 µs', '0.25μs', '.25 us', 'ca. 240 ns', '2.5e-7 s', '0,275 µs'],
    ['25', '250 ms', '0,25'],
    ['4 MHz', 'short', '1.2.3'],
  ],
  ['4 MHz', quantity(4, 'MHz'), ['4', '4 mhz', '4000 kHz', '4000000 Hz'], ['4 kHz'], ['4 V']],
  ['3.4 V', quantity(3.4, 'V'), ['3,4', '3.4 Vss', '3,5Vpp', '3400 mV'], ['5'], []],
  [
    '300 a minute',
    quantity(300, '1/min'),
    ['300', '300 U/min', '300 rpm', '5 Hz', '300/min'],
    ['5'],
    [],
  ],
  [
    'pin 14',
    integer(14),
    ['14', 'Pin 14', 'pin14', '014', 'IC1.14'],
    ['7', '141'],
    ['fourteen', '1.4', '-14'],
  ],
  [
    'a 74LS85',
    chipType('74LS85'),
    ['74LS85', '74 ls 85', 'SN74LS85N', '7485', '74-LS-85'],
    ['74LS05'],
    ['comparator'],
  ],
  ['the 1793', chipType('1793'), ['1793', 'FD1793', 'WD 1793', 'FD1793B-02'], ['1791'], []],
])('%s', (_, answer, right, wrong, unreadable) => {
  test('is read as people write it', () => {
    const verdicts = (texts) => texts.map((text) => [text, answer.accepts(text)]);
    expect(verdicts(right)).toEqual(right.map((text) => [text, true]));
    expect(verdicts(wrong)).toEqual(wrong.map((text) => [text, false]));
    expect(verdicts(unreadable)).toEqual(unreadable.map((text) => [text, undefined]));
  });
});
