import { describe, expect, it } from 'vitest';
import { saveBench } from '$lib/bench/snapshot';
import { layTrack } from '$lib/bench/script/lay-track';
import { History, STEP_LIMIT } from '$lib/ui/worker/undo/history';
import { play } from '../support/script';

function desk(script = 'setup bench\npower on') {
  let now = 0;
  const history = new History(() => now);
  const at = {
    history,
    bench: play(script),
    act(action, pause = 2000) {
      now += pause;
      history.record(at.bench, action, () => at.bench.perform(action));
    },
    undo: (mark = null) => void (at.bench = history.undo(at.bench, mark)),
    write: (cylinder) =>
      layTrack(at.bench.rack.drives.A.diskette, { cylinder, side: 0, encoding: 'mfm' }),
    tracks: () => at.bench.box.all.map((diskette) => [...diskette.tracks()].length),
  };
  return at;
}
const probe = (point) => ({ kind: 'probe', point });
const power = (on) => ({ kind: 'power', on });
const turn = { kind: 'service-turn', drive: 'A', name: 'speed', steps: 1 };
const keys = (text) => ({ kind: 'keys', text });
const value = { kind: 'value', part: 'R9', value: 10_000 };

describe('undo', () => {
  it('goes back step by step to the very same bench', () => {
    const at = desk();
    const actions = [probe('IC2.6'), { kind: 'pull', ics: ['IC2'] }, power(false)];
    const before = actions.map((action) => [saveBench(at.bench), at.act(action)][0]);
    while (actions.length > 0) {
      expect(at.history.status).toEqual(actions.pop());
      at.undo();
      expect(saveBench(at.bench)).toEqual(before.pop());
    }
    expect(at.history.status).toBe('nothing');
  });

  it.each([
    [
      'a key',
      [
        { kind: 'press', key: 'IOW' },
        { kind: 'release', key: 'IOW' },
      ],
    ],
    ['a typed line', [keys('M'), keys('E0'), keys('\r')]],
    ['a held screw key', [turn, turn, turn]],
    ['the iron', [power(false), value, power(true)]],
  ])('takes %s as one step', (_, actions) => {
    const at = desk('setup computer\nplug generator\npower on');
    for (const action of actions) at.act(action, 300);
    at.undo();
    expect(at.history.status).toBe('nothing');
  });

  it('begins a step with each line, and none with a refused action', () => {
    const at = desk('setup computer\npower on');
    for (const text of ['A', '\r', 'B']) at.act(keys(text));
    expect(() => at.act({ kind: 'box-delete', id: '9' })).toThrow();
    at.undo();
    expect(at.history.status).toEqual(keys('A\r'));
  });

  it('names a diskette that has been written since, and keeps a copy through further steps', () => {
    const at = desk();
    at.act({ kind: 'disk-blank', drive: 'A' });
    at.write(0);
    at.act(probe('IC2.6'));
    expect(at.history.endangered(at.bench)).toEqual([]);
    at.write(1);
    expect(at.history.endangered(at.bench)).toEqual([{ id: '1', label: '' }]);
    at.undo('(kept)');
    expect(at.tracks()).toEqual([1, 2]);
    expect(at.history.endangered(at.bench)).toEqual([{ id: '1', label: '' }]);
    at.undo();
    expect(at.bench.box.all.map(({ label }) => label)).toEqual(['(kept)']);
  });

  it('takes back a scratch and a deletion without asking', () => {
    const at = desk('setup bench\ndisk A blank');
    at.write(3);
    const track = at.bench.box.take('1').track(3, 0);
    const spot = { drive: 'A', side: 0, cylinder: 3, degrees: 90, onCopy: false };
    at.act({ kind: 'surface-damage', harm: 'scratch', ...spot });
    at.act({ kind: 'box-delete', id: '1' });
    for (let step = 0; step < 2; step++) {
      expect(at.history.endangered(at.bench)).toEqual([]);
      at.undo();
    }
    expect(at.bench.rack.drives.A.diskette.scratches).toEqual([]);
    expect(at.bench.rack.drives.A.diskette.track(3, 0)).toBe(track);
  });

  it.each([
    [[{ kind: 'repair', repair: { how: 'replace', part: 'IC2' } }]],
    [[power(false), value, power(true)]],
  ])('stops at work with the iron while a fault is concealed', (actions) => {
    const at = desk('setup bench\nfault dead IC2\nconceal on\npower on');
    for (const action of [probe('IC2.6'), ...actions, probe('IC2.7')]) at.act(action);
    const { setup } = at.bench.rack;
    at.undo();
    expect(at.history.status).toBe('soldered');
    at.undo();
    expect(at.bench.rack.setup).toEqual(setup);
  });

  it('forgets the oldest steps', () => {
    const at = desk('setup bare');
    for (let step = 0; step < STEP_LIMIT + 3; step++) at.act(probe('IC2.6'));
    expect(at.history.steps).toHaveLength(STEP_LIMIT);
  });
});
