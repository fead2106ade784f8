import { describe, expect, it } from 'vitest';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { situationOf } from '$lib/bench/situation';
import { MS, SECOND } from '$lib/sim/time';
import { after, card, go, SPINNING } from './support';

const MOTOR = 'setup bench;address 00C4;data 01;probe MP.K';

describe('the logic probe', () => {
  it.each([
    ['H', 'a supply pin', 'power on;probe IC2.16'],
    ['L', 'a ground pin', 'power on;probe IC2.8'],
    ['open', 'an output of an empty socket', 'power on;probe IC13.6'],
    ['pulses', 'the oscillator', 'fit IC13;power on;probe IC13.6'],
    ['conflict', 'two outputs that fight', 'setup bench;fault short IC11.5 IC11.12;probe IC11.5'],
    ['open', 'nothing', 'power on;probe IC2.16;probe off'],
  ])('shows %s on %s', (level, _, script) => {
    expect(after(script).probe.level).toBe(level);
  });

  it.each([true, false])('follows a clock that stops and starts (shortcuts %s)', (shortcuts) => {
    const bench = go('probe IC10.9', card({ shortcuts }));
    expect(situationOf(bench).probe).toEqual({ point: 'IC10.9', level: 'pulses', flash: true });
    expect(after('ground IC13.6', bench).probe.level).toMatch(/^[HL]$/);
    expect(after('unground IC13.6', bench).probe.level).toBe('pulses');
  });

  it('stretches a short pulse so that it can be seen', () => {
    const bench = go('setup bench;probe bus.9a');
    expect(situationOf(bench).probe.flash).toBe(false);
    expect(after('tap IOW;wait 20ms', bench).probe).toMatchObject({ level: 'H', flash: true });
    expect(after('wait 100ms', bench).probe.flash).toBe(false);
  });

  it('forgets the point before', () => {
    const { probe } = after('probe IC13.6;probe IC2.8', card());
    expect(probe).toEqual({ point: 'IC2.8', level: 'L', flash: false });
  });

  it('stays where it is when the point does not exist', () => {
    const bench = go('probe IC2.8');
    expect(() => bench.perform({ kind: 'probe', point: 'IC2.99' })).toThrow('IC2.99');
    expect(situationOf(bench).probe.point).toBe('IC2.8');
  });
});

describe('the multimeter', () => {
  it.each([
    [5, 'power on;meter red IC2.16'],
    [0, 'meter red IC2.16'],
    [-12, 'power on;meter red bus.31c'],
    [7, 'power on;meter red bus.31a;meter black IC2.16'],
    [-5, 'power on;meter red IC2.8;meter black IC2.16'],
    [0, 'power on;meter black IC2.16'],
  ])('reads %d V after "%s"', (volts, script) => {
    expect(after(script).meter.value).toBe(volts);
  });

  it.each([true, false])('reads the mean of a clock (shortcuts %s)', (shortcuts) => {
    expect(after('meter red IC10.9', card({ shortcuts })).meter.value).toBeCloseTo(1.9, 1);
  });

  it.each([
    [0, 'along a track', 'meter red IC2.16;meter black IC3.16'],
    [0, 'from a ground pin to COM', 'meter red IC2.8'],
    [0, 'through a ground lead', 'ground IC13.6;meter red IC13.6'],
    [150_000, 'across R8', 'meter red IC11.7;meter black IC11.16'],
    [null, 'between unconnected pins', 'meter red IC13.6;meter black IC2.6'],
    [null, 'across a broken track', 'fault open IC2.8;meter red IC2.8'],
    [null, 'with the red lead in the air', 'meter black IC2.8'],
  ])('reads %s ohms %s', (ohms, _, script) => {
    expect(after(`meter ohms;${script}`).meter.value).toBe(ohms);
  });
});

describe('the stopwatch', () => {
  const seconds = ({ stopwatch }) => stopwatch.elapsed / SECOND;

  it('adds up the time between starts and stops, until it is reset', () => {
    const bench = go('stopwatch start;wait 2s;stopwatch stop;wait 5s');
    expect(seconds(situationOf(bench))).toBeCloseTo(2, 2);
    expect(seconds(after('stopwatch start;wait 1s', bench))).toBeCloseTo(3, 2);
    const { stopwatch } = after('stopwatch reset;wait 1s', bench);
    expect(stopwatch).toEqual({ elapsed: 0, running: false, gated: false });
  });

  it('times the motor monoflop through the gate, each time afresh', () => {
    const bench = go(`${MOTOR};stopwatch gate;wait 1s`);
    expect(situationOf(bench).stopwatch).toEqual({ elapsed: 0, running: false, gated: true });
    expect(after('tap IOW;wait 1s', bench).stopwatch.running).toBe(true);
    expect(seconds(after('wait 4s', bench))).toBeCloseTo(3.17, 1);
    expect(seconds(after('tap IOW;wait 5s', bench))).toBeCloseTo(3.17, 1);
  });

  it('runs at once when it is gated during an H, and stops when the probe comes off', () => {
    const situation = after('power on;probe IC2.16;stopwatch gate;wait 1s;probe off;wait 1s');
    expect(situation.stopwatch.running).toBe(false);
    expect(seconds(situation)).toBeCloseTo(1, 2);
  });

  it('takes no notice of the probe unless it is gated', () => {
    expect(seconds(after(`${SPINNING};probe MP.D;stopwatch start;wait 1s`))).toBeCloseTo(1, 2);
  });

  it('is gated by a clock alike with and without shortcuts', () => {
    const readings = (shortcuts) => {
      const bench = go('probe IC10.9;stopwatch gate', card({ shortcuts }));
      return Array.from({ length: 20 }, () => after('wait 330ns', bench).stopwatch);
    };
    expect(readings(true)).toContainEqual({ elapsed: 500, running: false, gated: true });
    expect(readings(true)).toEqual(readings(false));
  });
});

describe('a restored bench', () => {
  it('has its leads and knobs as they were, and its stopwatch still running', () => {
    const bench = go(
      `${MOTOR};meter red IC2.16;scope ch2 IC13.6;scope time 50ns;stopwatch gate;tap IOW;wait 1s`,
    );
    const copy = restoreBench(saveBench(bench));
    const shown = (which) => {
      const { probe, meter, scope, stopwatch } = after('wait 3s', which);
      return { probe, meter, scope, stopwatch };
    };
    const original = shown(bench);
    expect(original.stopwatch.elapsed).toBeGreaterThan(3000 * MS);
    expect(shown(copy)).toEqual(original);
  });
});
