import { describe, expect, test } from 'vitest';
import { i8251 } from '$lib/chips/i8251';
import { pinNames } from '$lib/sim/chip';
import { US } from '$lib/sim/time';
import { Rig } from '../support/rig';

const DATA = pinNames('U.D', 0, 7);
const BIT = 16 * US;
const [TX_READY, RX_READY, TX_EMPTY, PARITY, OVERRUN, FRAMING] = [1, 2, 4, 8, 16, 32];

/** With a clock of 1 MHz, after the mode and the command. */
function usart(...controls) {
  const inputs = ['/CS', '/RD', '/WR', 'C/D', 'RESET', 'RxD', '/CTS', '/TxC'].map(
    (pin) => `U.${pin}`,
  );
  const rig = new Rig({
    parts: { U: i8251 },
    driven: [...DATA, ...inputs],
    joins: [['U./TxC', 'U./RxC']],
  });
  rig
    .set({ 'U./CS': 0, 'U.RESET': 0, 'U./CTS': 0 })
    .clock('U./TxC', US)
    .run(10 * US);
  const chip = {
    rig,
    write: (control, byte) =>
      rig
        .setBits(DATA, byte)
        .set({ 'U.C/D': control, 'U./WR': 0 })
        .set({ 'U./WR': 1 })
        .setBits(DATA, -1),
    read: (control) =>
      [rig.set({ 'U.C/D': control, 'U./RD': 0 }).bits(DATA), rig.set({ 'U./RD': 1 })][0],
    listen: (count) =>
      Array.from({ length: count }, () => [rig.bits(['U.TxD']), rig.run(BIT)][0]).join(''),
    receive: (bits) => [...`${bits}1`].forEach((bit) => rig.set({ 'U.RxD': Number(bit) }, BIT)),
  };
  for (const byte of controls) chip.write(1, byte);
  return chip;
}

describe('the 8251', () => {
  test.each([
    ['8 bits', 0x4e, '0100000101'],
    ['7 bits and even parity', 0x7a, '0100000101'],
    ['7 bits and odd parity', 0x5a, '0100000111'],
    ['5 bits', 0x42, '0100001111'],
  ])('sends 41 with %s', (_, mode, frame) => {
    const chip = usart(mode, 0x05);
    chip.write(0, 0x41);
    expect(chip.listen(10)).toBe(frame);
  });

  test('takes a second byte while it sends the first, and says when both are out', () => {
    const chip = usart(0xce, 0x05);
    chip.write(0, 0x00);
    expect(chip.read(1)).toBe(TX_READY);
    chip.write(0, 0x00);
    expect(chip.read(1)).toBe(0);
    expect(chip.listen(23)).toBe('00000000011000000000111');
    expect(chip.read(1)).toBe(TX_READY | TX_EMPTY);
  });

  test('sends nothing until it is enabled and /CTS is low', () => {
    const chip = usart(0x4e, 0x04);
    chip.write(0, 0x00);
    chip.rig.set({ 'U./CTS': 1 });
    chip.write(1, 0x05);
    expect(chip.listen(3)).toBe('111');
    chip.rig.set({ 'U./CTS': 0 });
    expect(chip.listen(3)).toBe('000');
  });

  test('receives a byte, and reading it clears RxRDY', () => {
    const chip = usart(0x4e, 0x05);
    chip.receive('0101001011');
    expect([
      chip.rig.level('U.RxRDY'),
      chip.read(1) & RX_READY,
      chip.read(0),
      chip.read(1) & RX_READY,
    ]).toEqual(['H', RX_READY, 0xa5, 0]);
  });

  test.each([
    ['parity', '0100000111', PARITY],
    ['framing', '0100000100', FRAMING],
    ['overrun', '01000001010100000101', OVERRUN],
  ])('keeps a %s error until the error reset', (_, bits, flag) => {
    const chip = usart(0x7a, 0x05);
    const errors = () => chip.read(1) & (PARITY | OVERRUN | FRAMING);
    chip.receive(bits);
    expect(errors()).toBe(flag);
    chip.write(1, 0x15);
    expect(errors()).toBe(0);
  });

  test.each([[[]], [[0x4e]], [[0x00]], [[0x00, 0x16]]])(
    'takes a mode again after 00 00 00 40, whatever came before: %j',
    (before) => {
      const chip = usart(...before, 0, 0, 0, 0x40, 0x4e, 0x05);
      chip.write(0, 0x0f);
      expect(chip.listen(10)).toBe('0111100001');
    },
  );
});
