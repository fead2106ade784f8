import type { Bench } from '$lib/bench/bench';

export class SurfaceDesk {
  constructor(readonly shown: () => Bench) {}
}
