// Opens the right bench for a page, and keeps it stored while the learner works.
import type { Situation } from '$lib/bench/situation';
import { suits } from '$lib/course/carry-over';
import type { Worksheet } from '$lib/course/worksheet';
import type { BenchRow } from '$lib/store/database';
import type { Storage } from '../storage.svelte';
import type { BenchClient } from './bench-client.svelte';

/** In milliseconds. With the time that a save takes, less than a second is ever at stake. */
const SAVE_INTERVAL = 400;

export const FREE_BENCH_ID = 'free';

export interface Place extends Pick<Worksheet, 'id' | 'start' | 'needs'> {
  /** The place whose bench a learner brings along. */
  readonly previous?: string;
}

/** `unsuited`: it was prepared afresh because the bench brought along lacked something. */
export type Origin = 'restored' | 'carried' | 'prepared' | 'unsuited';

/** Whether the bench may have changed, visibly or not. */
function hasMoved(now: Situation, before: Situation | undefined): boolean {
  const computing = now.setup.power && now.setup.cards.includes('cpu');
  const parts = Object.keys(now) as (keyof Situation)[];
  return computing || parts.some((part) => part !== 'now' && now[part] !== before?.[part]);
}

export class BenchKeeper {
  private place: Place | null = null;
  private touchedAt = 0;
  private saved: { situation: Situation; touchedAt: number } | undefined;
  private diskettesLoaded = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Opening, saving and closing take several messages each, and must not interleave. */
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly client: BenchClient,
    private readonly storage: Storage,
  ) {
    client.listen(() => (this.touchedAt = Date.now()));
  }

  get onFreeBench(): boolean {
    return this.place?.id === FREE_BENCH_ID;
  }

  open(place: Place): Promise<Origin> {
    return this.inTurn(async () => {
      await this.loadDiskettes();
      const origin = await this.choose(place);
      this.place = place;
      this.saved = undefined;
      this.client.setRunning(true);
      this.saveSoon();
      return origin;
    });
  }

  close(): Promise<void> {
    return this.inTurn(async () => {
      clearTimeout(this.timer);
      this.client.setRunning(false);
      await this.save();
      this.place = null;
    });
  }

  /** Sets the bench up afresh, as the page first finds it. */
  startAgain(): Promise<void> {
    return this.inTurn(async () => {
      if (!this.place) return;
      this.client.show(await this.client.session.prepareAgain(this.place.start));
      this.client.sendPace();
      this.touchedAt = Date.now();
    });
  }

  saveNow(): Promise<void> {
    return this.inTurn(() => this.save());
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.queue.then(job);
    this.queue = result.catch(() => {});
    return result;
  }

  private async loadDiskettes(): Promise<void> {
    if (this.diskettesLoaded) return;
    const { session } = this.client;
    await this.storage.read(async (store) => session.loadDiskettes(await store.loadBox()));
    this.diskettesLoaded = true;
  }

  /** The bench that the learner worked on last, of this place and the one before it. */
  private async choose(place: Place): Promise<Origin> {
    const { client, storage } = this;
    const load = (id: string): Promise<BenchRow | undefined> =>
      storage.read((store) => store.loadBench(id));
    const own = await load(place.id);
    const before = place.previous ? await load(place.previous) : undefined;
    const brought = before && before.touchedAt > (own?.touchedAt ?? 0) ? before : undefined;

    if (brought && (await this.restore(brought))) {
      const start = await client.session.preview(place.start);
      if (suits(place, client.situation, start)) return 'carried';
    }
    if (own && (await this.restore(own))) return 'restored';
    client.show(await client.session.prepare(place.start));
    this.touchedAt = 0;
    return brought ? 'unsuited' : 'prepared';
  }

  private async restore({ snapshot, touchedAt }: BenchRow): Promise<boolean> {
    const frame = await this.storage.read(() => this.client.session.restore(snapshot));
    if (!frame) return false;
    this.client.show(frame);
    this.touchedAt = touchedAt;
    return true;
  }

  private saveSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      await this.saveNow();
      if (this.place) this.saveSoon();
    }, SAVE_INTERVAL);
  }

  private async save(): Promise<void> {
    const { client, place, touchedAt, saved } = this;
    if (!place) return;
    const { situation, session } = client;
    if (touchedAt === saved?.touchedAt && !hasMoved(situation, saved.situation)) return;
    const { snapshot, box } = await session.save();
    if (!(await this.storage.write((store) => store.saveBench(place.id, touchedAt, snapshot, box))))
      return;
    await session.confirmSaved();
    this.saved = { situation, touchedAt };
  }
}
