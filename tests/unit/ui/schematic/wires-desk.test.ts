import { describe, expect, it } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { MS } from '$lib/sim/time';
import { PULSE_READINGS, WiresDesk } from '$lib/ui/worker/desks/wires-desk';
import { play } from '../../support/script';

function deskAt(script) {
  const bench = play(script);
  return { bench, desk: new WiresDesk(() => bench) };
}

const observersAt = (bench, point) => bench.rack.circuit.net(point).observers.length;

describe('the wires desk', () => {
  it('tells H, L, open, a conflict and a clock apart', () => {
    const { desk } = deskAt('setup bench\nfault short IC3.15 IC1.3\nfault open IC8.5');
    const points = ['IC1.1', 'IC2.6', 'IC8.5', 'IC3.15', 'IC8.24', 'IC1.1'];
    expect(desk.read(points)).toEqual(['H', 'L', 'open', 'conflict', 'pulses', 'H']);
  });

  it('shows a pulse that came and went between two readings, for long enough to be seen', () => {
    const { bench, desk } = deskAt('setup bench');
    desk.read(['IC1.2']);
    play('tap IOW', bench);
    const readings = Array.from({ length: PULSE_READINGS + 1 }, () => desk.read(['IC1.2'])[0]);
    expect(readings).toEqual([...Array(PULSE_READINGS).fill('pulses'), 'H']);
  });

  it('shows a level that lasts as that level, and a pulse across one reading as a pulse', () => {
    const { bench, desk } = deskAt('setup bench');
    const after = (script) => (play(script, bench), desk.read(['IC1.2'])[0]);
    const steps = ['', 'press IOW', '', 'release IOW', '', 'press IOW', 'release IOW'];
    expect(steps.map(after)).toEqual(['H', 'L', 'L', 'H', 'H', 'L', 'pulses']);
  });

  it('sees the bus cycles that the processor otherwise takes by a shortcut, and changes nothing', () => {
    const START = 'setup computer\npower on\nwait 5ms';
    const { bench, desk } = deskAt(START);
    const points = ['fdc:A0', 'fdc:D0', 'IC2.7'];
    desk.read(points);
    bench.run(5 * MS);
    expect(desk.read(points).slice(0, 2)).toEqual(['pulses', 'pulses']);
    const restored = restoreBench(saveBench(bench));
    restored.run(5 * MS);
    expect(situationOf(restored)).toEqual(situationOf(play(`${START}\nwait 10ms`)));
  });

  it('observes only what was last asked for, and only on the bench that is on show', () => {
    const [first, second] = [play('setup bare'), play('setup bench')];
    let shown = first;
    const desk = new WiresDesk(() => shown);
    desk.read(['IC1.1', 'IC1.3']);
    expect(desk.read(['IC1.3'])).toEqual(['open']);
    expect([observersAt(first, 'IC1.1'), observersAt(first, 'IC1.3')]).toEqual([0, 1]);
    shown = second;
    expect(desk.read(['IC1.3'])).toEqual(['L']);
    expect(observersAt(first, 'IC1.3')).toBe(0);
    desk.release();
    expect(observersAt(second, 'IC1.3')).toBe(0);
  });
});
