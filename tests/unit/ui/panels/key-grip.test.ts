import { describe, expect, it, vi } from 'vitest';
import type { Action } from '$lib/bench/actions';
import { Bench } from '$lib/bench/bench';
import { SECOND } from '$lib/sim/time';
import { KeyGrip } from '$lib/ui/panels/generator/key-grip.svelte';
import { Anticipated } from '$lib/ui/panels/parts/anticipated.svelte';

// With no page to update, Svelte's state is a plain value.
vi.stubGlobal('$state', { raw: (value: unknown) => value });

function gripOnIow() {
  const bench = new Bench();
  bench.perform({ kind: 'setup', preset: 'bench' });
  const generator = () => bench.rack.generator.state;
  const grip = new KeyGrip('IOW', generator, async (action: Action) => bench.perform(action));
  return { bench, grip, held: () => generator().held };
}

describe('a key of the generator', () => {
  it('is down until the last finger has left', () => {
    const { grip, held } = gripOnIow();
    grip.press('pointer');
    grip.press('shortcut');
    grip.lift('pointer');
    expect([held(), grip.latched]).toEqual([['IOW'], false]);
    grip.lift('shortcut');
    expect(held()).toEqual([]);
  });

  it('comes up when the window loses the focus, unless it is latched', () => {
    const { grip, held } = gripOnIow();
    grip.press('keyboard');
    grip.liftAll();
    expect(held()).toEqual([]);
    grip.toggleLatch();
    grip.liftAll();
    expect(held()).toEqual(['IOW']);
  });

  it('stays down when it is latched under a finger', () => {
    const { grip, held } = gripOnIow();
    grip.press('shortcut');
    grip.toggleLatch();
    grip.lift('shortcut');
    expect([held(), grip.latched]).toEqual([['IOW'], true]);
  });

  it('shows as latched when a script left it down, and a click releases it', () => {
    const { bench, grip, held } = gripOnIow();
    bench.perform({ kind: 'press', key: 'IOW' });
    expect(grip.latched).toBe(true);
    grip.press('pointer');
    grip.lift('pointer');
    expect(held()).toEqual([]);
  });

  it('ends AUTO when it is latched', () => {
    const { bench, grip, held } = gripOnIow();
    bench.perform({ kind: 'repeat', on: true });
    expect(grip.latched).toBe(false);
    grip.toggleLatch();
    bench.run(SECOND / 2);
    expect(held()).toEqual(['IOW']);
  });
});

describe('an anticipated setting', () => {
  it('reads as the latest change until that one is answered, then as the bench has it', async () => {
    const setting = new Anticipated(() => 'actual');
    let answer = () => {};
    const first = setting.expect('first', Promise.resolve());
    const second = setting.expect('second', new Promise<void>((resolve) => (answer = resolve)));
    await first;
    expect(setting.value).toBe('second');
    answer();
    await second;
    expect(setting.value).toBe('actual');
  });
});
