import { describe, expect, it } from 'vitest';
import { i8085 } from '$lib/chips/i8085';
import { ADDRESS, Computer, DATA, T } from './computer';

/** Low pulses, given in T-states, as `edges` lists them. */
const pulses = (...spans) =>
  spans.flatMap(([from, to]) => [
    [from * T, 'L'],
    [to * T, 'H'],
  ]);
const floating = (computer) =>
  [...ADDRESS, ...DATA, 'CPU./MEMR', 'CPU./MEMW', 'CPU./IOR', 'CPU./IOW'].every(
    (point) => computer.level(point) === 'open',
  );

describe('8085 bus cycles', () => {
  it('pulses /ALE for half a clock and the strobe from 1 to 2.5 clocks', () => {
    const computer = Computer.running('STA 1234H | HLT');
    const ale = computer.edges('/ALE');
    computer.until(0);
    const [read, write] = [computer.edges('/MEMR'), computer.edges('/MEMW')];
    computer.until(13 * T - 1);
    expect(ale).toEqual(pulses([0, 0.5], [4, 4.5], [7, 7.5], [10, 10.5]));
    expect(read).toEqual(pulses([1, 2.5], [5, 6.5], [8, 9.5]));
    expect(write).toEqual(pulses([11, 12.5]));
  });

  it('shows the kind of each cycle on /S1 and /S0', () => {
    const computer = Computer.running('OUT 1 | IN 1 | STAX B | HLT');
    computer.edges('/S0');
    const status = [0, 4, 7, 17, 24, 31].map(
      (clock) => computer.until(clock * T).bits(['CPU./S0', 'CPU./S1']) ^ 0b11,
    );
    expect(status).toEqual([0b11, 0b10, 0b01, 0b10, 0b01, 0b00]);
  });

  it('puts the port on both address halves, and holds address and data after /IOW', () => {
    const computer = Computer.running('MVI A,5AH | OUT 0C8H | HLT').until(0);
    const strobe = computer.edges('/IOW');
    expect(computer.until(14 * T).bits(ADDRESS)).toBe(0xc8c8);
    expect(computer.level(DATA[0])).toBe('open');
    expect(computer.until(15 * T).bits(DATA)).toBe(0x5a);
    computer.until(17 * T - 1);
    expect([computer.bits(ADDRESS), computer.bits(DATA)]).toEqual([0xc8c8, 0x5a]);
    expect(computer.run(1).level(DATA[0])).toBe('open');
    expect(strobe).toEqual(pulses([15, 16.5]));
  });

  it('takes what is on the data bus as /IOR rises', () => {
    const computer = Computer.running('IN 3 | HLT').until(9.5 * T - 1);
    expect(computer.setBits(DATA, 0x42, 0).level('CPU./IOR')).toBe('L');
    expect(computer.run(1).level('CPU./IOR')).toBe('H');
    expect(computer.setBits(DATA, -1, T).cpu.a).toBe(0x42);
  });

  it('gives the idle cycles of DAD no /ALE, and lets them ignore READY', () => {
    const computer = Computer.running('DAD B | HLT');
    const ale = computer.edges('/ALE');
    computer.until(2 * T).drive({ READY: 0 });
    computer.until(20 * T);
    expect(ale).toEqual(pulses([0, 0.5], [10, 10.5]));
  });

  it('puts out its clock, rising as each T-state begins', () => {
    const computer = Computer.running('HLT', { shortcuts: false });
    const clock = computer.edges('/CLKOUT');
    computer.until(T);
    expect(clock).toEqual([[0, 'H'], ...pulses([0.5, 1])]);
  });

  it('keeps to whole nanoseconds with an odd clock period', () => {
    const computer = Computer.running('NOP | HLT', { period: 325 }).until(0);
    const strobe = computer.edges('/MEMR');
    computer.until(5 * 325);
    expect(strobe.map(([time]) => time)).toEqual([325, 812, 1625]);
  });

  it('refuses a clock period that is not a whole number of nanoseconds', () => {
    expect(() => i8085(325.5)).toThrow('whole number of nanoseconds');
  });
});

describe.each([true, false])('with shortcuts %s', (shortcuts) => {
  const start = (program) => Computer.running(program, { shortcuts });
  /** Without waits SOD rises after 11 T-states. */
  const RAISE_SOD = 'MVI A,0C0H | SIM | HLT';

  it.each([
    ['up to the sample', 0, 1.5 * T, 0],
    ['across the sample', 1.5 * T, 1.5 * T + 1, 1],
    ['between two samples', 1.5 * T + 1, 5.5 * T, 0],
    ['up to the fourth sample', T, 4.5 * T, 3],
    ['just past the fourth sample', T, 4.5 * T + 1, 4],
    ['into the next cycle', 2 * T, 105.5 * T, 100],
  ])('READY low %s adds whole wait states', (_, from, to, waits) => {
    const computer = start(RAISE_SOD);
    const sod = computer.edges('SOD');
    computer
      .until(from)
      .drive({ READY: 0 })
      .until(to)
      .drive({ READY: 1 })
      .run(20 * T);
    expect(sod).toEqual([[(11 + waits) * T, 'H']]);
  });

  it('a READY pulse between two samples does not end the wait', () => {
    const computer = start(RAISE_SOD).drive({ READY: 0 });
    computer
      .until(5 * T)
      .drive({ READY: 1 })
      .run(100)
      .drive({ READY: 0 });
    expect(computer.until(50 * T).cpu).toMatchObject({ waiting: true, address: 0 });
  });

  it('HOLD frees the bus between two machine cycles, and the instruction goes on after it', () => {
    const computer = start(RAISE_SOD);
    const [acknowledge, sod] = [computer.edges('/HLDA'), computer.edges('SOD')];
    computer
      .until(T)
      .drive({ HOLD: 1 })
      .until(13.5 * T);
    expect(floating(computer)).toBe(true);
    computer.drive({ HOLD: 0 }).until(30 * T);
    expect(acknowledge).toEqual(pulses([4, 14]));
    expect(sod).toEqual([[21 * T, 'H']]);
  });

  it('HLT frees the bus, and stays halted through a hold', () => {
    const computer = start('HLT').until(10 * T);
    expect(floating(computer)).toBe(true);
    expect(computer.drive({ HOLD: 1 }).run(T).level('CPU./HLDA')).toBe('L');
    expect(computer.drive({ HOLD: 0 }).run(T).level('CPU./HLDA')).toBe('H');
    expect(computer.run(20 * T).cpu).toMatchObject({ halted: true, pc: 1 });
  });

  it('power-on holds it in reset for 10 ms, off the bus', () => {
    const computer = start('HLT');
    expect([computer.circuit.now, computer.level('CPU./RESOUT')]).toEqual([9_999_999, 'L']);
    expect(floating(computer)).toBe(true);
    expect(computer.run(1).level('CPU./RESOUT')).toBe('H');
  });

  it('/RESIN clears PC, SOD and the interrupt enable, sets the masks and keeps the registers', () => {
    const computer = start('INR B | MVI A,0C8H | SIM | EI | JMP $').until(40 * T);
    computer
      .drive({ READY: 0 })
      .run(10 * T)
      .drive({ '/RESIN': 0 })
      .run(2 * T);
    expect(computer.cpu).toMatchObject({ pc: 0, interruptsEnabled: false, masks: 7, b: 1 });
    expect([computer.level('CPU.SOD'), floating(computer)]).toEqual(['L', true]);
    expect(computer.drive({ '/RESIN': 1, READY: 1 }).run(40 * T).cpu.b).toBe(2);
  });

  it('starts afresh when the power comes back', () => {
    const computer = start('INR B | JMP $').until(10 * T);
    expect(floating(computer.wire({ powered: false }).run(T))).toBe(true);
    expect(computer.wire({ powered: true }).cpu).toMatchObject({ pc: 0, b: 0 });
    expect(computer.level('CPU./RESOUT')).toBe('L');
  });

  it('memory that no card answers reads FF', () => {
    expect(start('STA 8000H | LDA 8000H | HLT').until(40 * T).cpu.a).toBe(0xff);
  });

  it('RIM reads SID, and SIM changes SOD only with its enable bit', () => {
    const computer = start('RIM | SIM | ORI 40H | SIM | HLT').drive({ SID: 1 });
    const sod = computer.edges('SOD');
    computer.until(30 * T);
    expect(sod).toEqual([[19 * T, 'H']]);
  });
});
