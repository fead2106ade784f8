// Situations differ little from one attempt to the next, so each distinct part of them is stored
// once. A part is an object, an array or a long string; inside another, `[n]` stands for part n.

const SHORT_TEXT = 24;
/** Values in one part, written out in full. Sharing would let a small file describe billions. */
const VALUE_LIMIT = 1_000_000;

function mapValues(container: object, change: (value: unknown) => unknown): object {
  if (Array.isArray(container)) return container.map(change);
  return Object.fromEntries(Object.entries(container).map(([key, value]) => [key, change(value)]));
}

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export class PartsWriter {
  readonly parts: unknown[] = [];
  private readonly numbers = new Map<string, number>();

  /** Returns the part's number. */
  add(value: object | string): number {
    const part = isContainer(value) ? mapValues(value, (inner) => this.refer(inner)) : value;
    const key = JSON.stringify(part);
    if (!this.numbers.has(key)) this.numbers.set(key, this.parts.push(part) - 1);
    return this.numbers.get(key)!;
  }

  private refer(value: unknown): unknown {
    const long = typeof value === 'string' && value.length > SHORT_TEXT;
    return long || isContainer(value) ? [this.add(value)] : value;
  }
}

/** A part that refers to itself, to a later or a lost one, or is too large, is lost: undefined. */
export function readParts(packed: readonly unknown[]): unknown[] {
  const parts: unknown[] = [];
  const sizes: number[] = [];
  for (const part of packed) {
    let size = 1;
    const resolve = (value: unknown): unknown => {
      const number: unknown = Array.isArray(value) ? value[0] : undefined;
      if (typeof number !== 'number') {
        size += isContainer(value) ? Infinity : 1;
        return value;
      }
      size += sizes[number] ?? Infinity;
      return parts[number];
    };
    const whole = isContainer(part) ? mapValues(part, resolve) : part;
    parts.push(size > VALUE_LIMIT ? undefined : whole);
    sizes.push(size);
  }
  return parts;
}
