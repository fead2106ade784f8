// The page's end of the wires desk: the levels of all the points that some view is showing.
import { SvelteMap } from 'svelte/reactivity';
import type { LevelReading } from '$lib/bench/instruments/readings';
import type { BenchClient } from '../../bench/bench-client.svelte';
import { useLab } from '../../lab';

class Wires {
  readonly levels = new SvelteMap<string, LevelReading>();
  private requests: readonly (readonly string[])[] = [];
  private stopFollowing: (() => void) | undefined;

  constructor(private readonly bench: BenchClient) {}

  /** Keeps the levels of these points fresh, until the function that it returns is called. */
  watch(points: readonly string[]): () => void {
    const request = [...points];
    this.requests = [...this.requests, request];
    this.bench.wake();
    this.stopFollowing ??= this.bench.onLook(() => void this.ask());
    return () => (this.requests = this.requests.filter((other) => other !== request));
  }

  /** One reading for each frame of the bench. */
  private async ask(): Promise<void> {
    if (this.requests.length === 0) return this.release();
    const points = this.requests.flat();
    this.show(points, await this.bench.desk('wires').read(points));
  }

  private release(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
    this.levels.clear();
    void this.bench.desk('wires').release();
  }

  private show(points: readonly string[], readings: readonly (LevelReading | null)[]): void {
    for (const point of this.levels.keys()) if (!points.includes(point)) this.levels.delete(point);
    readings.forEach((reading, index) => {
      if (reading !== (this.levels.get(points[index]) ?? null)) this.bench.wake();
      if (reading) this.levels.set(points[index], reading);
      else this.levels.delete(points[index]);
    });
  }
}

const WIRES = new WeakMap<BenchClient, Wires>();

/** The levels of `points()`, for as long as the component lives. Each comes a frame later. */
export function useLevels(points: () => readonly string[]): ReadonlyMap<string, LevelReading> {
  const { bench } = useLab();
  const wires = WIRES.get(bench) ?? new Wires(bench);
  WIRES.set(bench, wires);
  $effect(() => (points().length > 0 ? wires.watch(points()) : undefined));
  return wires.levels;
}
