import type { Bench } from '$lib/bench/bench';

export class DebuggerDesk {
  constructor(readonly shown: () => Bench) {}
}
