import { NEVER, type Time } from '$lib/sim/time';
import type { Trace } from './capture';

/** How many changes a capture holds, of all its lines together. */
export const MEMORY_DEPTH = 1 << 19;

const LEVEL_BITS = 2;
const LEVEL_MASK = (1 << LEVEL_BITS) - 1;

/** A ring of changes. Only changes take room, so seconds and nanoseconds fit in one capture. */
export class ChangeMemory {
  private readonly times: Float64Array;
  /** The line's number and its new level. */
  private readonly changes: Uint8Array;
  /** The levels before the oldest change. */
  private readonly initial: Uint8Array;
  private first = 0;
  size = 0;

  constructor(
    readonly depth: number,
    levels: Uint8Array,
  ) {
    this.times = new Float64Array(depth);
    this.changes = new Uint8Array(depth);
    this.initial = levels.slice();
  }

  get oldest(): Time {
    return this.size > 0 ? this.times[this.first] : NEVER;
  }

  add(time: Time, line: number, level: number): void {
    const place = (this.first + this.size++) % this.depth;
    this.times[place] = time;
    this.changes[place] = (line << LEVEL_BITS) | level;
  }

  forgetUpTo(time: Time): void {
    while (this.oldest <= time) {
      const change = this.changes[this.first];
      this.initial[change >> LEVEL_BITS] = change & LEVEL_MASK;
      this.first = (this.first + 1) % this.depth;
      this.size--;
    }
  }

  /** One for each line, with the times counted from `zero`. */
  traces(start: Time, zero: Time): Trace[] {
    const lines = Array.from(this.initial, (level) => ({ times: [start - zero], values: [level] }));
    for (let index = 0; index < this.size; index++) {
      const place = (this.first + index) % this.depth;
      const line = lines[this.changes[place] >> LEVEL_BITS];
      line.times.push(this.times[place] - zero);
      line.values.push(this.changes[place] & LEVEL_MASK);
    }
    return lines.map(({ times, values }) => ({
      times: Float64Array.from(times),
      values: Uint8Array.from(values),
    }));
  }
}
