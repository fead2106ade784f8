import { describe, expect, it } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { hasStirred, withChanges } from '$lib/ui/bench/frame-changes';
import { ChangeFinder } from '$lib/ui/worker/frames';
import { play } from '../support/script';

function watch(start) {
  const bench = play(start);
  const finder = new ChangeFinder();
  let shown;
  return (script) => {
    play(script, bench);
    const { scope } = bench.instruments;
    const whole = {
      situation: situationOf(bench),
      traces: scope.screen(),
      afterglow: scope.afterglow(),
      reached: 1,
      demonstration: null,
      undo: 'nothing',
    };
    const changes = structuredClone(finder.changesIn(whole));
    const before = shown;
    shown = withChanges(shown, changes);
    expect(shown).toEqual(whole);
    return { changes, before: before?.situation, now: shown.situation };
  };
}

describe('the frames that the page is sent', () => {
  it('add up to the whole bench, and leave untouched parts the same objects', () => {
    const after = watch('setup computer\npower on\nwait 100ms\ntype " "');
    for (const script of ['wait 1s', 'scope ch1 MP.B', 'wait 100ms', 'scope ch1 off'])
      after(script);
    const { before, now } = after('disk A formatted');
    expect(now.drives.A).not.toBe(before.drives.A);
    expect(now.drives.B).toBe(before.drives.B);
    after('drive A lever open\ndisk A eject\npower off');
  });

  it('hold only the time while the computer waits at its prompt', () => {
    const after = watch('setup computer\npower on\nwait 100ms\ntype " "');
    after('wait 10s');
    expect(after('wait 200ms').changes).toEqual({ situation: { now: expect.any(Number) } });
  });

  it('count a typed key as a change, and not the flicker of the bus display', () => {
    const after = watch('setup computer\nplug display\npower on\nwait 100ms\ntype " "');
    const stirs = ({ now, before }) => hasStirred(now, before);
    after('wait 10s');
    expect(stirs(after('wait 230ms'))).toBe(false);
    expect(stirs(after('type "F"\nwait 100ms'))).toBe(true);
  });
});
