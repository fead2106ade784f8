import { describe, expect, it } from 'vitest';
import { Computer, DATA, T } from './computer';

const HLT = 0x76;
const MAIN = 0x100;
/** The program proper begins here, after the prologue. */
const START = 31 * T;

describe.each([true, false])('8085 interrupts, with shortcuts %s', (shortcuts) => {
  /** Every vector holds a HLT, so PC tells which was taken. */
  function start(program, masks = 0) {
    const prologue = `LXI SP,1000H | MVI A,${8 + masks} | SIM | JMP ${MAIN} | ORG ${MAIN}`;
    const computer = Computer.running(`${prologue} | ${program}`, { shortcuts });
    return computer.poke(0x10, Array(0x40).fill(HLT)).until(START);
  }
  const vector = (computer) => (computer.run(60 * T).cpu.pc < MAIN ? computer.cpu.pc - 1 : null);
  const pulse = (computer, pin) =>
    computer
      .drive({ [pin]: 1 })
      .run(10)
      .drive({ [pin]: 0 });

  /** Plays the interrupting device, and returns when each /INTA fell. */
  function acknowledge(computer, bytes) {
    return bytes.map((byte) => {
      for (let tries = 0; tries < 40 && computer.level('CPU./INTA') !== 'L'; tries++)
        computer.run(T);
      const clock = (computer.now - START) / T;
      computer.setBits(DATA, byte, 1.5 * T).setBits(DATA, -1, 0.5 * T);
      return clock;
    });
  }

  it.each([
    [0x24, ['TRAP', 'RST7.5', 'RST6.5', 'RST5.5', 'INTR']],
    [0x3c, ['RST7.5', 'RST6.5', 'RST5.5', 'INTR']],
    [0x34, ['RST6.5', 'RST5.5', 'INTR']],
    [0x2c, ['RST5.5', 'INTR']],
    [0x38, ['INTR']],
  ])('goes to %i on %j, and disables interrupts', (address, pins) => {
    const computer = start('EI | JMP $').run(5 * T);
    computer.drive(Object.fromEntries(pins.map((pin) => [pin, 1])));
    expect(vector(computer)).toBe(address);
    expect([computer.stackTop, computer.cpu.interruptsEnabled]).toEqual([MAIN + 1, false]);
  });

  it.each([
    ['RST5.5', 1, 0x2c],
    ['RST6.5', 2, 0x34],
    ['RST7.5', 4, 0x3c],
  ])('masks %s with bit value %i and no other', (pin, mask, address) => {
    expect(vector(start('EI | JMP $', mask).drive({ [pin]: 1 }))).toBe(null);
    expect(vector(start('EI | JMP $', 7 - mask).drive({ [pin]: 1 }))).toBe(address);
  });

  it('takes 12 T-states to enter', () => {
    const computer = start('NOP').drive({ TRAP: 1 });
    expect(computer.run(16 * T - 1).cpu.instructionAddress).not.toBe(0x24);
    expect(computer.run(1).cpu.instructionAddress).toBe(0x24);
  });

  it.each([
    ['NOP', 4, 1],
    ['INX B', 6, 1],
    ['MVI B,0', 7, 2],
    ['JC 0', 7, 3],
    ['DAD B', 10, 1],
  ])('samples one clock before the end of %s', (instruction, states, length) => {
    const returnAddress = (time) =>
      start(`${instruction} | NOP | NOP`)
        .run(time)
        .drive({ TRAP: 1 })
        .run(60 * T).stackTop;
    expect(returnAddress((states - 1) * T)).toBe(MAIN + length);
    expect(returnAddress((states - 1) * T + 1)).toBe(MAIN + length + 1);
  });

  it('lets one more instruction run after EI, and none be interrupted after DI', () => {
    const enabling = start('EI | NOP | NOP').drive({ 'RST5.5': 1 });
    expect(enabling.run(60 * T).stackTop).toBe(MAIN + 2);
    expect(vector(start('EI | DI | JMP $').drive({ 'RST5.5': 1 }))).toBe(null);
  });

  it('finishes an instruction that waits for READY first', () => {
    const computer = start('EI | INR B | INR B')
      .run(4 * T)
      .drive({ READY: 0, 'RST5.5': 1 });
    expect(vector(computer)).toBe(null);
    expect(vector(computer.drive({ READY: 1 }))).toBe(0x2c);
    expect(computer.cpu.b).toBe(1);
  });

  it('remembers a short pulse on RST 7.5 only', () => {
    const taken = ['TRAP', 'RST7.5', 'RST6.5', 'RST5.5', 'INTR'].map((pin) =>
      vector(pulse(start('NOP | EI | JMP $'), pin)),
    );
    expect(taken).toEqual([null, 0x3c, null, null, null]);
  });

  it.each([
    ['TRAP', 0x24],
    ['RST7.5', 0x3c],
  ])('serves %s once for each rising edge', (pin, address) => {
    const [EI, INR_B, RET] = [0xfb, 0x04, 0xc9];
    const computer = start('EI | JMP $').poke(address, [INR_B, EI, RET]);
    expect(computer.drive({ [pin]: 1 }).run(200 * T).cpu.b).toBe(1);
    expect(
      computer
        .drive({ [pin]: 0 })
        .drive({ [pin]: 1 })
        .run(200 * T).cpu.b,
    ).toBe(2);
  });

  it('shows masked requests in RIM, and SIM clears that of RST 7.5', () => {
    const computer = start('EI | RIM | MOV B,A | MVI A,10H | SIM | RIM | HLT', 7);
    pulse(computer, 'RST7.5')
      .drive({ 'RST5.5': 1 })
      .run(40 * T);
    expect(computer.cpu).toMatchObject({ b: 0b0101_1111, a: 0b0001_1111 });
  });

  it('shows the enable state from before a TRAP in the first RIM only', () => {
    const [RIM, MOV_B_A] = [0x20, 0x47];
    const computer = start('EI | JMP $').poke(0x24, [RIM, MOV_B_A, RIM]);
    expect(computer.drive({ TRAP: 1 }).run(60 * T).cpu).toMatchObject({ b: 0x08, a: 0x00 });
  });

  it('forgets an edge on RST 7.5 that came during reset', () => {
    const computer = start('EI | JMP $')
      .drive({ '/RESIN': 0 })
      .run(2 * T);
    pulse(computer, 'RST7.5').drive({ '/RESIN': 1 }).run(START);
    expect(vector(computer)).toBe(null);
  });

  it.each([8.5, 9, 30.2])('leaves a halt for a request that comes %d clocks in', (clocks) => {
    const computer = start('EI | HLT')
      .run(clocks * T)
      .drive({ 'RST6.5': 1 });
    expect([vector(computer), computer.stackTop]).toEqual([0x34, MAIN + 2]);
  });

  it('stays halted while interrupts are disabled, except for TRAP', () => {
    const computer = start('HLT').drive({ 'RST6.5': 1, INTR: 1 });
    expect(vector(computer)).toBe(null);
    expect(vector(computer.drive({ TRAP: 1 }))).toBe(0x24);
  });

  it('reads an RST with one /INTA', () => {
    const computer = start('EI | NOP').drive({ INTR: 1 });
    expect(acknowledge(computer, [0xdf])).toEqual([9]);
    expect([vector(computer), computer.stackTop]).toEqual([0x18, MAIN + 2]);
  });

  it('reads a CALL with three /INTA, without moving PC', () => {
    const computer = start('EI | NOP').drive({ INTR: 1 });
    expect(acknowledge(computer, [0xcd, 0x45, 0x00])).toEqual([9, 15, 18]);
    expect([vector(computer), computer.stackTop]).toEqual([0x45, MAIN + 2]);
  });
});
