import type { DriveName } from '$lib/bench/setup';
import type { Spot } from '$lib/floppy/damage';
import type { BenchClient } from '../../bench/bench-client.svelte';
import type { TrackMap } from '../../worker/desks/surface-desk';

/** In milliseconds. */
const ASKING_INTERVAL = 120;

/** Keeps up with one side of the diskette in a drive, fetching only the tracks that have changed. */
export class SideWatch {
  /** By cylinder. */
  tracks = $state.raw<readonly (TrackMap | undefined)[]>([]);
  scratches = $state.raw<readonly Spot[]>([]);

  constructor(private readonly bench: BenchClient) {}

  /** Returns what stops it. */
  follow(drive: DriveName, side: number): () => void {
    let following = true;
    const ask = async (): Promise<void> => {
      if (!following) return;
      const known = Array.from(this.tracks, (track) => track?.edition);
      const news = await this.bench.desk('surface').news(drive, side, known);
      if (!following) return;
      if (news.changed.size > 0) {
        const tracks = [...this.tracks];
        for (const [cylinder, track] of news.changed) tracks[cylinder] = track ?? undefined;
        this.tracks = tracks;
      }
      if (JSON.stringify(news.scratches) !== JSON.stringify(this.scratches)) {
        this.scratches = news.scratches;
      }
      setTimeout(ask, news.more ? 0 : ASKING_INTERVAL);
    };
    this.tracks = [];
    setTimeout(ask);
    return () => (following = false);
  }
}
