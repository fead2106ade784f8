import { describe, expect, it } from 'vitest';
import { MS, US } from '$lib/sim/time';
import { play, printed } from '../support/script';
import { added, edges, peakToPeak, running, sweep, truthOf } from './support';

const near = (found, wanted, tolerance) =>
  expect(Math.abs(found - wanted), `${found} for ${wanted}`).toBeLessThanOrEqual(tolerance);
const judged = (bench, quantity, verdict) => play(`expect limits A ${quantity} ${verdict}`, bench);

describe('what an instrument shows agrees with the true value', () => {
  it.each([
    ['teac', 'TP4', 101, 'within'],
    ['teac', 'TP4', 96, 'outside'],
    ['mitsubishi', 'TP14', 101, 'outside'],
  ])('speed of the %s on %s at %d per cent', (model, point, speed, verdict) => {
    const bench = running({ model, set: `speed ${speed}` });
    const period = `${truthOf(bench).period}ms ~1us`;
    play(`expect period A.${point} ${period}\nexpect exerciser period ${period}`, bench);
    judged(bench, 'period', verdict);
  });

  it.each([
    [100, 'within'],
    [70, 'outside'],
  ])('erase delays at %d per cent', (erase, verdict) => {
    const bench = running({ set: `erase ${erase}` });
    play('exerciser write 2F bursts\nscope ch1 A.TP2\nscope ext EX.WG\nscope time 100us', bench);
    const on = edges(sweep(bench, 'scope trigger ext falling 1.5', '6ms'), 'rising');
    const off = edges(sweep(bench, 'scope trigger ext rising 1.5', '6ms'), 'falling');
    near(on[0] / US, truthOf(bench)['erase-on'], 3);
    near(off[0] / US, truthOf(bench)['erase-off'], 3);
    judged(judged(bench, 'erase-on', verdict), 'erase-off', verdict);
  });

  it.each([
    [100, 'within'],
    [250, 'outside'],
  ])('overshoot with a write termination of %d per cent', (termination, verdict) => {
    const bench = running({ set: `termination ${termination}` });
    play('exerciser write 2F continuous\nscope ch1 A.TP11\nscope time 1us', bench);
    const columns = sweep(bench, 'scope ext EX.WDATA\nscope trigger ext falling 1.5', '1ms');
    const settled = (time) => columns.find((column) => column.time >= time).high;
    const step = Math.abs(settled(3.8 * US) - settled(7.8 * US));
    near((50 * (peakToPeak(columns) - step)) / step, truthOf(bench).overshoot, 1);
    judged(bench, 'overshoot', verdict);
  });

  it.each([
    [0.2, 'within'],
    [-1.4, 'outside'],
  ])('asymmetry of %d µs', (asymmetry, verdict) => {
    const bench = running({ set: `asymmetry ${asymmetry}`, track: 79 });
    play('exerciser write 1F\nwait 260ms\nscope ch1 A.TP5\nscope time 2us', bench);
    const [first, second, third] = edges(sweep(bench, '', '1ms'), 'falling');
    near(Math.abs(third - 2 * second + first) / US, truthOf(bench).asymmetry, 0.09);
    judged(bench, 'asymmetry', verdict);
  });

  it('read level, before and after cleaning', () => {
    const bench = running({ set: 'dirt 50', track: 79 });
    play(`exerciser write 2F\nwait 260ms\n${added('TP9', 'TP10')}`, bench);
    for (const verdict of ['outside', 'within']) {
      near(peakToPeak(sweep(bench, '', '220ms')), truthOf(bench)['read-level'], 0.02);
      play('drive A clean', judged(bench, 'read-level', verdict));
    }
  });

  it.each([
    ['teac', 36, ['TP9', 'TP10'], 25, 'within'],
    ['teac', 36, ['TP9', 'TP10'], -80, 'outside'],
    ['mitsubishi', 32, ['TPB9', 'TPB10'], 25, 'outside'],
  ])("cat's eye of the %s on track %d at %s, %d µm off", (model, track, pair, radial, verdict) => {
    const bench = running({ model, set: `radial ${radial}`, disk: 'alignment', track });
    const columns = sweep(bench, `${added(...pair)}\nscope time 20ms`);
    const lobes = [0, 100 * MS].map((from) => peakToPeak(columns, from, from + 100 * MS));
    near((100 * Math.min(...lobes)) / Math.max(...lobes), truthOf(bench)['lobe-ratio'], 1.5);
    expect(lobes[0] > lobes[1]).toBe(radial > 0);
    judged(bench, 'lobe-ratio', verdict);
  });

  it.each([
    [0, 'within'],
    [-300, 'outside'],
  ])('track-00 sensor %d µm off', (sensor, verdict) => {
    const bench = running({ set: `sensor ${sensor}` });
    for (const track of [0, 2, 4]) {
      const seek = `exerciser track ${track}\nexerciser seek\nwait 10ms`;
      near(+printed(`${seek}\nprint volts A.TP1`, bench), truthOf(bench)[`sensor-${track}`], 0.01);
    }
    judged(judged(bench, 'sensor-0', verdict), 'sensor-2', verdict);
  });

  it.each([
    [0, 'within'],
    [-300, 'outside'],
  ])('index sensor %d µs off', (index, verdict) => {
    const bench = running({ set: `index ${index}`, disk: 'alignment', track: 2 });
    play('scope ch1 A.TP7\nscope ch1 coupling ac\nscope ext A.TP4\nscope time 50us', bench);
    const burst = sweep(bench, 'scope trigger ext falling 1.5').find(({ high }) => high > 0.1);
    near(burst.time / US, truthOf(bench)['index-to-burst'], 4);
    judged(bench, 'index-to-burst', verdict);
  });

  it.each([
    [11, 'within'],
    [13, 'outside'],
  ])("azimuth of %d'", (azimuth, verdict) => {
    const bench = running({ set: `azimuth ${azimuth}`, disk: 'alignment', track: 68 });
    const columns = sweep(bench, `exerciser side 1\n${added('TP9', 'TP10')}\nscope time 500us`);
    const [a, b, c, d] = [1, 2, 3, 4].map((at) => peakToPeak(columns, at * MS, (at + 0.9) * MS));
    near((100 * b) / a, truthOf(bench)['azimuth-ba'], 1.5);
    near((100 * d) / c, truthOf(bench)['azimuth-dc'], 1.5);
    judged(bench, 'azimuth-ba', verdict);
  });
});
