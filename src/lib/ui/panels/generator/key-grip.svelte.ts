import type { Action } from '$lib/bench/actions';
import type { GeneratorState } from '$lib/cards/generator';
import type { GeneratorKey } from '$lib/cards/generator/keys';
import { Anticipated } from '../parts/anticipated.svelte';

/** What can rest on a key: a pointer, Space or Enter, or the key's letter. */
export type Finger = 'pointer' | 'keyboard' | 'shortcut';

/**
 * Who holds one of the generator's keys down. The bench knows only that it is down; with no finger
 * on it, it counts as latched. So a key that a script or a saved bench left down shows as latched.
 */
export class KeyGrip {
  private fingers = $state.raw<readonly Finger[]>([]);
  private readonly held = new Anticipated(() => this.generator().held.includes(this.key));

  constructor(
    readonly key: GeneratorKey,
    private readonly generator: () => Readonly<GeneratorState>,
    private readonly act: (action: Action) => Promise<void>,
  ) {}

  get down(): boolean {
    return this.held.value;
  }

  get latched(): boolean {
    return this.down && this.fingers.length === 0 && !this.repeating;
  }

  press(finger: Finger): void {
    if (this.fingers.includes(finger)) return;
    this.fingers = [...this.fingers, finger];
    this.move(true);
  }

  lift(finger: Finger): void {
    if (!this.fingers.includes(finger)) return;
    this.fingers = this.fingers.filter((other) => other !== finger);
    if (this.fingers.length === 0) this.move(false);
  }

  /** For when the page can no longer see fingers leave. A latched key stays down. */
  liftAll(): void {
    for (const finger of this.fingers) this.lift(finger);
  }

  /** The latch takes the key over from the fingers, and from AUTO. */
  toggleLatch(): void {
    const down = !this.latched;
    if (this.repeating) void this.act({ kind: 'repeat', on: false });
    this.fingers = [];
    this.move(down);
  }

  private get repeating(): boolean {
    return this.key === 'IOW' && this.generator().repeat;
  }

  private move(down: boolean): void {
    void this.held.expect(down, this.act({ kind: down ? 'press' : 'release', key: this.key }));
  }
}
