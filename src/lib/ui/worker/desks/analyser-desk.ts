import type { Bench } from '$lib/bench/bench';

export class AnalyserDesk {
  constructor(readonly shown: () => Bench) {}
}
