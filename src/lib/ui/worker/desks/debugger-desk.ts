import type { Bench } from '$lib/bench/bench';
import { peek } from '$lib/bench/debugger';

export class DebuggerDesk {
  constructor(private readonly shown: () => Bench) {}

  memory(address: number, length: number): Uint8Array {
    return peek(this.shown().rack, address, length);
  }
}
