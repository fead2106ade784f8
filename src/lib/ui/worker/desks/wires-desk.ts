import type { Bench } from '$lib/bench/bench';

export class WiresDesk {
  constructor(readonly shown: () => Bench) {}
}
