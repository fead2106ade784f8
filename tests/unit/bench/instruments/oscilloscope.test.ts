import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { COLUMNS, TIME_STEPS } from '$lib/bench/instruments/scope/settings';
import { situationOf } from '$lib/bench/situation';
import { MS, US } from '$lib/sim/time';
import { after, card, go, picture, SPINNING } from './support';

const statusOf = (bench) => situationOf(bench).scope.status;
const gaps = (times) => times.slice(1).map((time, index) => time - times[index]);

describe.each([true, false])('the picture of a clock (shortcuts %s)', (shortcuts) => {
  const watching = (script) => go(script, card({ shortcuts }));

  it.each([
    ['IC13.6', '50ns', 250],
    ['IC10.5', '100ns', 500],
    ['IC10.9', '500ns', 1000],
  ])('shows the period and amplitude on %s at %s a division', (point, time, period) => {
    const { falls, low, high, columns } = picture(
      watching(`scope ch1 ${point};scope time ${time}`),
    );
    expect(new Set(gaps(falls))).toEqual(new Set([period]));
    expect(low).toBeCloseTo(0.2);
    expect(high).toBeCloseTo(3.6);
    expect(columns).toBe(COLUMNS);
  });

  it('has the chosen edge of the chosen channel one division from the left', () => {
    const bench = watching('scope ch1 IC13.6;scope ch2 IC10.9;scope time 100ns');
    expect(picture(go('scope trigger ch2 falling 1.5', bench), 2).falls[0]).toBe(100);
    expect(picture(go('scope trigger ch2 rising 1.5', bench), 2).rises[0]).toBe(100);
    expect(picture(go('scope trigger ch1 rising 1.5', bench), 1).rises[0]).toBe(100);
  });

  it('is set up by auto-set, with the slower channel as the trigger', () => {
    const { scope } = after('scope ch1 IC13.6;scope ch2 IC10.9;scope autoset', card({ shortcuts }));
    expect(scope.status).toBe('triggered');
    expect(scope.settings).toMatchObject({ timePerDivision: 200, source: 2, level: 1.9 });
  });
});

describe('shortcuts', () => {
  it.each(TIME_STEPS.filter((step) => step <= 200 * US))(
    'leave no mark on the picture at %d ns a division',
    (step) => {
      const script = `scope ch1 IC10.9;scope ch2 IC13.6;scope time ${step}ns;wait 2ms`;
      const screen = (shortcuts) => go(script, card({ shortcuts })).instruments.scope.screen();
      expect(screen(true)).toEqual(screen(false));
    },
  );
});

describe('the trigger', () => {
  const clock = () => go('scope ch1 IC13.6;scope time 100ns', card());

  it.each([-1, 4])(
    'lets auto mode run free with its level at %d V, outside the signal',
    (level) => {
      const bench = go(`scope trigger ch1 rising ${level};wait 100ms`, clock());
      expect(statusOf(bench)).toBe('free');
      expect(picture(bench).columns).toBe(COLUMNS);
    },
  );

  it('keeps the screen empty in normal mode until the level is within the signal', () => {
    const bench = go('scope mode normal;scope trigger ch1 rising 4;wait 1s', clock());
    expect([statusOf(bench), picture(bench).columns]).toEqual(['waiting', 0]);
    go('scope trigger ch1 rising 3', bench);
    expect([statusOf(bench), picture(bench).columns]).toEqual(['triggered', COLUMNS]);
  });

  it('keeps the last picture in normal mode when the signal goes, but not in auto mode', () => {
    const lost = (mode) => go(`scope mode ${mode};power off;wait 1s`, clock());
    expect(picture(lost('normal')).falls).toHaveLength(5);
    expect(statusOf(lost('normal'))).toBe('waiting');
    expect(picture(lost('auto'))).toMatchObject({ low: 0, high: 0 });
  });
});

describe('a single sweep', () => {
  const ARMED =
    'setup bench;address 00C4;data 01;scope ch1 MP.K;scope time 500ms;' +
    'scope trigger ch1 rising 1.5;scope mode single';

  it('waits for its edge, catches the motor pulse and then stands', () => {
    const bench = go(`${ARMED};wait 10s`);
    expect(statusOf(bench)).toBe('waiting');
    const caught = picture(go('tap IOW;wait 6s', bench));
    expect(statusOf(bench)).toBe('stopped');
    expect(caught.rises).toEqual([500 * MS]);
    expect((caught.falls[0] - caught.rises[0]) / MS).toBeCloseTo(3170, -2);
    expect(picture(go('tap IOW;wait 1s;tap IOW;wait 7s', bench))).toEqual(caught);
  });

  it('does not miss an edge that comes right after arming', () => {
    expect(statusOf(go(`${ARMED};tap IOW;wait 6s`))).toBe('stopped');
  });

  it('survives the knobs for height, and is armed again by choosing single', () => {
    const bench = go(`${ARMED};tap IOW;wait 6s`);
    const caught = picture(bench);
    expect(picture(go('scope ch1 volts 1;scope ch1 position -2', bench))).toEqual(caught);
    go('scope mode single', bench);
    expect([statusOf(bench), picture(bench).columns]).toEqual(['waiting', 0]);
  });
});

describe('slow signals', () => {
  it('show two index pulses 200 ms apart at 20 ms a division, steadily', () => {
    const bench = go(`${SPINNING};scope ch1 MP.D;scope time 20ms;wait 1s`);
    for (let look = 0; look < 20; look++) {
      expect(after('wait 37ms', bench).scope.status).toBe('triggered');
    }
    const { falls } = picture(bench);
    expect(falls).toHaveLength(2);
    expect(gaps(falls)[0] / MS).toBeCloseTo(200, -0.5);
  });

  it('are found by auto-set', () => {
    const bench = go(`${SPINNING};scope ch1 MP.D;scope autoset`);
    expect(statusOf(bench)).toBe('searching');
    const { scope } = after('wait 1500ms', bench);
    expect(scope).toMatchObject({ status: 'triggered', settings: { timePerDivision: 50 * MS } });
  });

  it.each(['bus.31a', 'bus.31c', 'IC2.16'])('auto-set keeps the supply on %s in view', (point) => {
    const bench = go(`power on;scope ch1 ${point};scope autoset;wait 1s`);
    const { voltsPerDivision1, position1 } = situationOf(bench).scope.settings;
    expect(Math.abs(position1 + picture(bench).high / voltsPerDivision1)).toBeLessThan(4);
  });

  it('never lose a narrow pulse, wherever it falls in a column', () => {
    const bench = go('setup bench;scope ch1 bus.9a;scope ch2 MP.K;scope time 1s');
    const property = fc.property(fc.integer({ min: 100, max: 9_000_000 }), (delay) => {
      go('scope trigger ch1 falling 1.5;scope mode single;tap IOW;wait 500ms', bench);
      go(`wait ${delay}us;tap IOW;wait 12s`, bench);
      expect(picture(bench).falls).toHaveLength(2);
    });
    fc.assert(property, { seed: 8085, numRuns: 20 });
  });

  it('paint a fast clock as a band across the whole screen', () => {
    const bench = go('scope ch1 IC13.6;scope time 1s;wait 13s', card());
    const [trace] = bench.instruments.scope.screen();
    expect([...trace]).toEqual(Array(COLUMNS).fill([0.2, 3.6].map(Math.fround)).flat());
  });
});

describe('looking at the screen', () => {
  it.each([
    'scope ch1 IC13.6;scope time 100ns;scope trigger ch1 rising 5',
    'scope ch1 IC13.6;scope ch2 IC10.9;scope time 100ns',
    'scope ch1 MP.D;scope time 5ms',
    'scope ch1 MP.D;scope time 20ms;scope mode normal',
    'scope ch1 IC13.6;scope ch2 MP.D;scope autoset',
    'scope ch1 IC2.16;scope autoset',
    'scope ch1 MP.D;scope time 50ms;scope mode single',
  ])('more or less often changes nothing after "%s"', (script) => {
    const seen = (pauses, looking) => {
      const { instruments, rack } = go(`${SPINNING};${script}`);
      for (const pause of pauses) {
        rack.circuit.run(pause);
        if (looking) instruments.scope.screen();
      }
      return [instruments.scope.read(), instruments.scope.screen()];
    };
    const pauses = fc.array(fc.integer({ min: 1, max: 300 * MS }), { minLength: 4, maxLength: 14 });
    fc.assert(
      fc.property(pauses, (times) => void expect(seen(times, true)).toEqual(seen(times, false))),
      { seed: 1793, numRuns: 6 },
    );
  });
});
