import { describe, expect, it } from 'vitest';
import { Instruments } from '$lib/bench/instruments';
import { shapeOf } from '$lib/bench/instruments/scope/measure';
import { COLUMNS, DEFAULT_SETTINGS } from '$lib/bench/instruments/scope/settings';
import { Circuit } from '$lib/sim/circuit';
import { MS, US } from '$lib/sim/time';
import { after, go } from './support';

const TURN = 200 * MS;
const BIAS = 6;

/** Two analogue pins, an index pulse, and pulses whose spacing alternates. */
const source = (spacings) => ({
  name: 'source',
  pinout: ['P', 'N', 'INDEX', 'DATA'],
  create(pins) {
    const pulses = (name, width, gaps) => {
      const output = pins.output(name);
      let count = 0;
      const timer = pins.timer(name, () => {
        output.pulse(0, width, 1);
        timer.start(gaps[count++ % gaps.length]);
      });
      return () => (output.set(1), gaps.length > 0 && timer.start(gaps[0]));
    };
    const starters = [pulses('INDEX', 4 * MS, [TURN]), pulses('DATA', US, spacings)];
    return {
      p: pins.analogueOutput('P'),
      n: pins.analogueOutput('N'),
      powerOn: () => starters.forEach((start) => start()),
    };
  },
});

/** An antiphase pair of 250 kHz on a bias; `amplitude` is given the time since the index. */
function rig(amplitude: (time: number) => number = () => 0.1, spacings = []) {
  const circuit = new Circuit();
  const chip = circuit.addPart('U', source(spacings));
  const wire = (wiring = {}) => circuit.wire({ joins: [], rails: [], ...wiring });
  wire();
  const cost = { looks: 0 };
  const carrier = (sign) => ({
    detail: 2 * US,
    volts(time) {
      cost.looks++;
      return BIAS + sign * amplitude(time % TURN) * Math.sin((2 * Math.PI * time) / (4 * US));
    },
  });
  chip.p.set(carrier(1));
  chip.n.set(carrier(-1));
  const instruments = new Instruments(circuit);
  const { scope } = instruments;
  const show = (settings, time = 700 * MS) => {
    scope.set(settings);
    circuit.run(time);
    return scope.read();
  };
  return { circuit, chip, wire, cost, instruments, scope, show };
}

function readPair(amplitude = undefined) {
  const bench = rig(amplitude);
  bench.scope.touch(1, 'U.P');
  bench.scope.touch(2, 'U.N');
  bench.scope.touch('ext', 'U.INDEX');
  bench.scope.set({ coupling1: 'ac', coupling2: 'ac', invert2: true, add: true, source: 'ext' });
  return bench;
}

const swingAt = (trace, column) => trace[2 * column + 1] - trace[2 * column];

describe('an analogue output', () => {
  it('is heard only while an instrument is on it', () => {
    const { chip, instruments } = rig();
    instruments.probe.touch('U.P');
    expect([chip.p.heard, chip.n.heard]).toEqual([true, false]);
    instruments.probe.touch(null);
    expect(chip.p.heard).toBe(false);
  });

  it('gives the meter its mean, until it is grounded or its chip is taken out', () => {
    const { circuit, wire, instruments } = rig(() => 1);
    instruments.meter.red.touch('U.P');
    const volts = (wiring) => (wire(wiring), circuit.run(2 * MS), instruments.meter.read().value);
    const wirings = [{}, { rails: [['U.P', 0]] }, {}, { absent: new Set(['U']) }];
    expect(wirings.map(volts)).toEqual([BIAS, 0, BIAS, 0]);
  });

  it.each([
    [0.5, 'L'],
    [1.2, 'open'],
    [3, 'H'],
    [null, 'open'],
    [{ detail: US, volts: (time) => 3 + Math.sin(time / US) / 2 }, 'H'],
    [{ detail: US, volts: (time) => 2 + 2 * Math.sin(time / US) }, 'pulses'],
  ])('of %o shows on the logic probe as %s', (signal, level) => {
    const { circuit, chip, instruments } = rig();
    instruments.probe.touch('U.P');
    chip.p.set(signal);
    circuit.run(2 * MS);
    expect(instruments.probe.read().level).toBe(level);
  });
});

describe('a small signal on a bias', () => {
  it('is measured with its bias on DC, and without on AC', () => {
    const { scope, show } = rig();
    scope.touch(1, 'U.P');
    const dc = show({ timePerDivision: US, level: BIAS });
    expect(dc.measured).toEqual([{ low: 5.9, high: 6.1, period: 4 * US }, null]);
    expect(show({ coupling1: 'ac' }).status).toBe('free');
    const ac = show({ level: 0 });
    expect([ac.status, ac.measured[0]]).toEqual([
      'triggered',
      { low: -0.1, high: 0.1, period: 4 * US },
    ]);
  });

  it.each([false, true])('triggers as it is drawn (inverted: %s)', (invert1) => {
    const { scope, show } = rig();
    scope.touch(1, 'U.P');
    show({ timePerDivision: US, coupling1: 'ac', invert1, slope: 'rising', level: 0.05 });
    const [trace] = scope.screen();
    expect(trace[2 * 50]).toBeCloseTo(0.05, 2);
    expect(trace[2 * 55]).toBeGreaterThan(trace[2 * 50]);
  });

  it('is found by auto-set', () => {
    const { circuit, scope } = rig();
    scope.touch(1, 'U.P');
    scope.autoSet();
    circuit.run(400 * MS);
    expect(scope.read()).toMatchObject({
      status: 'triggered',
      settings: { coupling1: 'ac', voltsPerDivision1: 0.05, position1: 0, timePerDivision: US },
    });
  });

  it.each([US, 20 * MS])('doubles or cancels in ADD at %d ns a division', (timePerDivision) => {
    const { show } = readPair();
    const [sum, second] = show({ timePerDivision }).measured;
    expect(sum.high - sum.low).toBeCloseTo(0.4, 2);
    expect(second).toBeNull();
    expect(show({ invert2: false }).measured[0]).toEqual({ low: 0, high: 0, period: null });
  });
});

describe('the envelope of a read signal', () => {
  const lobes = (time) =>
    (time < TURN / 2 ? 0.2 : 0.1) * Math.abs(Math.sin((2 * Math.PI * time) / TURN));
  const burst = (time) => (time >= 200 * US && time < MS ? 0.1 : 0);

  it('shows two lobes without ripple', () => {
    const { scope, show } = readPair(lobes);
    expect(show({ timePerDivision: 20 * MS }).status).toBe('triggered');
    const [trace] = scope.screen();
    for (let column = 0; column < COLUMNS; column++) {
      const time = (TURN + (column - 49.5) * 400 * US) % TURN;
      expect(swingAt(trace, column)).toBeCloseTo(4 * lobes(time), 2);
    }
  });

  it('shows a burst 200 us after the external trigger', () => {
    const { scope, show } = readPair(burst);
    show({ timePerDivision: 50 * US, mode: 'normal' });
    expect(scope.screen()[0].findIndex((volts) => volts > 0.01) >> 1).toBe(250);
  });

  it('triggers on the first swing of a burst', () => {
    const { scope, show } = readPair(burst);
    show({ timePerDivision: 50 * US, mode: 'normal', source: 1, slope: 'rising', level: 0.05 });
    expect(scope.screen()[0].findIndex((volts) => volts > 0.15) >> 1).toBe(50);
  });

  it.each([US, 500 * US, 20 * MS])('takes few looks at %d ns a division', (timePerDivision) => {
    const { circuit, scope, cost } = readPair(lobes);
    scope.set({ timePerDivision });
    for (let frame = 0; frame < 30; frame++) {
      circuit.run(33 * MS);
      scope.read();
      scope.screen();
    }
    expect(cost.looks).toBeLessThan(600_000);
  });
});

describe('logic signals', () => {
  const pulses = (spacings) => {
    const bench = rig(undefined, spacings);
    bench.scope.touch(1, 'U.DATA');
    return bench;
  };

  it.each([0, 300])('glow as wide as their edge jitters (%d ns each way)', (shift) => {
    const { scope, show } = pulses([8 * US + shift, 8 * US - shift]);
    show({ timePerDivision: US }, 5 * MS);
    for (let look = 0; look < 3; look++) {
      show({ position1: 0 }, 21 * MS);
      const [glow] = scope.afterglow();
      const spread = Array.from({ length: 50 }, (_, index) => swingAt(glow, 425 + index));
      expect(spread.filter((swing) => swing > 3).length * 20).toBe(2 * shift);
    }
  });

  it('swing about their mean on AC, even as a band', () => {
    const { low, high } = pulses([4 * US]).show({ coupling1: 'ac' }, 90 * MS).measured[0];
    expect([low, high]).toEqual([expect.closeTo(-2.55, 1), expect.closeTo(0.85, 1)]);
  });

  it('have no period where they are uneven or run together', () => {
    const { scope, show } = pulses([4 * US, 8 * US]);
    expect(show({ timePerDivision: 5 * US }, MS).measured[0].period).toBeNull();
    show({ timePerDivision: 200 * US }, 5 * MS);
    expect(shapeOf(scope.screen()[0])).toMatchObject({ edges: null, period: null });
  });
});

describe('the settings', () => {
  const SCRIPT =
    'scope ch1 coupling ac;scope ch2 invert on;scope add on;scope ext MP.D;' +
    'scope trigger ext falling 1.5;scope ch1 volts 0.05';

  it('have script words', () => {
    expect(after(SCRIPT).scope).toMatchObject({
      external: 'MP.D',
      settings: {
        coupling1: 'ac',
        invert2: true,
        add: true,
        source: 'ext',
        voltsPerDivision1: 0.05,
      },
    });
  });

  it('are restored, with defaults for those that a snapshot lacks', () => {
    const { instruments } = go(SCRIPT);
    const restored = (snapshot) => {
      const fresh = go('').instruments;
      fresh.restore(snapshot);
      return fresh.scope.read();
    };
    expect(restored(instruments.save())).toEqual(instruments.scope.read());
    const old = { points: [null, null], settings: { level: 2 } };
    expect(restored({ ...instruments.save(), scope: old })).toMatchObject({
      external: null,
      settings: { ...DEFAULT_SETTINGS, level: 2 },
    });
  });
});
