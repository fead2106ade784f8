import type { Bench } from '$lib/bench/bench';
import { peek } from '$lib/bench/debugger';

export class DebuggerDesk {
  constructor(private readonly shown: () => Bench) {}

  /** Null on a concealed bench. */
  memory(address: number, length: number): Uint8Array | null {
    const { rack } = this.shown();
    return rack.setup.concealed ? null : peek(rack, address, length);
  }
}
