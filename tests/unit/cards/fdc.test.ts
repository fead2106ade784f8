import { describe, expect, test } from 'vitest';
import { POINTS } from '$lib/bench/points';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { play, printed } from '../support/script';

test('every point of the netlist exists and lies on one net only', () => {
  const points = Object.values(FDC_NETS).flat();
  expect(points.filter((point) => !POINTS.includes(point))).toEqual([]);
  expect(new Set(points).size).toBe(points.length);
});

test('the card answers at each of the 16 numbers that its switches can set, and at no other', () => {
  const bench = play('setup bench\npress IOR');
  for (let number = 0; number < 16; number++) {
    const switches = [4, 5, 6, 7].map(
      (line, bit) => `switch SA${line} ${(number >> bit) & 1 ? 'off' : 'on'}`,
    );
    const probes = [...'0123456789ABCDEF'].map(
      (digit) => `address 12${digit}C\nprint level IC3.12`,
    );
    const levels = printed([...switches, ...probes].join('\n'), bench);
    expect(levels.join('')).toBe('L'.padStart(number + 1, 'H').padEnd(16, 'H'));
  }
});

describe('off the worksheet', () => {
  const after = (steps, readings) =>
    printed(['setup bench', ...steps, ...readings.map((reading) => `print ${reading}`)].join('\n'));

  test('a lead from +5 V to ground puts the whole card out until it comes off', () => {
    expect(
      after(['ground IC1.14'], ['volts IC9.8', 'volts IC8.40', 'period IC13.6', 'display']),
    ).toEqual(['0.00', '12.00', 'none', 'dark']);
    expect(after(['ground IC1.14', 'unground IC1.14'], ['period IC8.24'])).toEqual(['1us']);
  });

  test('an unplugged card has no supply, while the adapter still has', () => {
    expect(after(['unplug fdc'], ['volts IC1.14', 'volts bus.1a'])).toEqual(['0.00', '5.00']);
  });

  test.each(['ground IC13.1', 'ground IC13.4', 'pull IC13', 'fault open Q1.2'])(
    'the oscillator stops after "%s"',
    (step) => {
      expect(after([step], ['period IC13.6', 'period IC8.24'])).toEqual(['none', 'none']);
    },
  );

  test('the oscillator starts again when the lead comes off', () => {
    expect(after(['ground IC13.3', 'unground IC13.3'], ['period IC13.6'])).toEqual(['250ns']);
  });

  test('a divider with its feedback grounded stands still', () => {
    expect(after(['ground IC10.12'], ['period IC10.5', 'level IC8.24'])).toEqual(['500ns', 'L']);
  });

  test('without its clock the controller does not step', () => {
    const stepIn = [
      'address C4',
      'data 01',
      'tap IOW',
      'address C0',
      'data 50',
      'tap IOW',
      'wait 50ms',
    ];
    expect(after(stepIn, ['head A'])).toEqual(['1']);
    expect(after(['pull IC10', ...stepIn], ['head A'])).toEqual(['0']);
  });

  test('without IC1 the comparator answers with no strobe, and the bus driver never opens', () => {
    expect(after(['pull IC1', 'address C0'], ['level IC2.6', 'level IC4.18'])).toEqual([
      'H',
      'open',
    ]);
  });

  test('two outputs shorted together are in conflict while they differ', () => {
    expect(after(['fault short IC12.2 IC12.3'], ['level IC12.2'])).toEqual(['conflict']);
  });

  test('the motor runs for as long as the resistor and capacitor say', () => {
    const trigger = ['address C4', 'tap IOW', 'wait 10s'];
    expect(after(trigger, ['motor A'])).toEqual(['off']);
    expect(after(['fault open R8.1', ...trigger], ['motor A'])).toEqual(['on']);
    expect(after(['fault open C6.1', 'address C4', 'tap IOW'], ['motor A'])).toEqual(['off']);
  });

  test('a diskette the wrong way round gives no index pulses', () => {
    const spin = (how) => [
      `disk A insert new ${how}`,
      'drive A lever closed',
      'address C4',
      'data 01',
      'repeat on',
      'wait 5s',
    ];
    expect(after(spin(''), ['level MP.H'])).toEqual(['H']);
    expect(after(spin('upside-down'), ['level MP.H'])).toEqual(['L']);
  });

  test('the wait flip-flop reaches READY only through J1', () => {
    const set = ['address C0', 'tap IOR', 'address C8', 'tap IOW'];
    expect(after(set, ['level IC6.8', 'level bus.26a'])).toEqual(['L', 'H']);
    expect(after(['jumper J1 closed', ...set], ['level bus.26a'])).toEqual(['L']);
  });
});
