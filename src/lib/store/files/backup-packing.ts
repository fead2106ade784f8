// Plain data with typed arrays as a short text: a checksum, and JSON, deflated, in base64.
import { deflateSync, strFromU8, strToU8 } from 'fflate';
import { mix } from '$lib/bench/checksum';
import { fromBase64, inflateUpTo, toBase64 } from './bench-bytes';

// prettier-ignore
const TYPED_ARRAYS = {
  Uint8Array, Uint16Array, Uint32Array, Int8Array, Int16Array, Int32Array, Float32Array, Float64Array,
};
/** All that is packed in one file may grow to so many bytes. */
const UNPACKED_LIMIT = 384 * 1024 * 1024;

const checksumOf = (bytes: Uint8Array): string => (bytes.reduce(mix, 0) >>> 0).toString(16);

/** What JSON lacks becomes an object with a `$`. */
function tagged(_key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) return { $: 'number', of: `${value}` };
  if (!ArrayBuffer.isView(value)) return value;
  const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return { $: value.constructor.name, of: toBase64(bytes) };
}

function untagged(_key: string, value: { $?: string; of: string } | null): unknown {
  if (value?.$ === undefined) return value;
  if (value.$ === 'number') return Number(value.of);
  const { buffer } = fromBase64(value.of);
  return new TYPED_ARRAYS[value.$ as keyof typeof TYPED_ARRAYS](buffer as ArrayBuffer);
}

/** Equal data gives equal text, in whatever order its keys are. */
export function fingerprint(data: unknown): string {
  return JSON.stringify(data, (key, raw: unknown) => {
    const value = tagged(key, raw);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

/** Packs or unpacks the parts of one file, and keeps count of their size. */
export class Packer {
  private size = 0;

  get overfull(): boolean {
    return this.size > UNPACKED_LIMIT;
  }

  pack(data: unknown): string {
    const bytes = strToU8(JSON.stringify(data, tagged));
    this.size += bytes.length;
    const deflated = deflateSync(bytes);
    return `${checksumOf(deflated)}:${toBase64(deflated)}`;
  }

  /** Throws if the text is damaged, and `TooLarge` if the file holds too much. */
  unpack(text: string): unknown {
    const [checksum, base64] = text.split(':');
    const deflated = fromBase64(base64);
    if (checksum !== checksumOf(deflated)) throw new Error('The checksum is wrong');
    const bytes = inflateUpTo(deflated, UNPACKED_LIMIT - this.size);
    this.size += bytes.length;
    return JSON.parse(strFromU8(bytes), untagged);
  }
}
