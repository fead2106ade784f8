// Plain data as its difference from other data of the same shape. The other data is also the
// pattern that a difference from outside is held to.
import * as v from 'valibot';
import { TAPE_FILE_LIMIT } from '$lib/bench/files/limits';
import { fromBase64, toBase64 } from './bench-bytes';

type Fields = Record<string, unknown>;

/** Runs of bytes that lie closer than this are cheaper as one. */
const RUN_GAP = 8;
const DEPTH_LIMIT = 12;
const COUNT = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(TAPE_FILE_LIMIT));
const BYTES = v.object({ $bytes: COUNT, runs: v.array(v.tuple([COUNT, v.string()])) });
/** In nanoseconds. Nothing in the rack is this fast, and a period of 0 would never end. */
const SHORTEST_PERIOD = 20;

function isFields(value: unknown): value is Fields {
  const plain = !Array.isArray(value) && !(value instanceof Uint8Array);
  return typeof value === 'object' && value !== null && plain;
}

function bytesPatch(bytes: Uint8Array, base: unknown): v.InferOutput<typeof BYTES> {
  const old = base instanceof Uint8Array ? base : [];
  const runs: [start: number, end: number][] = [];
  bytes.forEach((byte, at) => {
    if (byte === (old[at] ?? 0)) return;
    const last = runs.at(-1);
    if (last && at - last[1] < RUN_GAP) last[1] = at + 1;
    else runs.push([at, at + 1]);
  });
  return {
    $bytes: bytes.length,
    runs: runs.map(([start, end]) => [start, toBase64(bytes.subarray(start, end))]),
  };
}

/** Undefined if there is no difference. */
export function patchOf(value: unknown, base: unknown): unknown {
  if (value instanceof Uint8Array) {
    const patch = bytesPatch(value, base);
    return base instanceof Uint8Array && patch.runs.length === 0 ? undefined : patch;
  }
  if (!isFields(value)) return JSON.stringify(value) === JSON.stringify(base) ? undefined : value;
  const old = isFields(base) ? base : {};
  const changes = Object.keys(value)
    .map((key) => [key, patchOf(value[key], old[key])])
    .filter(([, patch]) => patch !== undefined);
  const dropped = Object.keys(old).filter((key) => !(key in value));
  if (dropped.length > 0) changes.push(['$drop', dropped]);
  return changes.length === 0 && isFields(base) ? undefined : Object.fromEntries(changes);
}

function insist(holds: boolean): asserts holds {
  if (!holds) throw new TypeError('The difference does not fit');
}

function patchedBytes(base: unknown, patch: unknown): Uint8Array {
  const { $bytes, runs } = v.parse(BYTES, patch);
  const bytes = base instanceof Uint8Array ? base.slice() : new Uint8Array($bytes);
  insist(bytes.length === $bytes);
  for (const [start, code] of runs) bytes.set(fromBase64(code), start);
  return bytes;
}

function isSoundWave({ period, high }: Fields): boolean {
  return Number(period) >= SHORTEST_PERIOD && Number(high) >= 0 && Number(high) <= Number(period);
}

/** Throws if the patch would give a value another type. Null may come and go. */
export function patched(base: unknown, patch: unknown, depth = 0): unknown {
  if (patch === undefined) return base;
  insist(depth < DEPTH_LIMIT);
  if (base instanceof Uint8Array || (isFields(patch) && '$bytes' in patch))
    return patchedBytes(base, patch);
  if (patch === null) return null;
  const free = base === null || base === undefined;
  insist(free || (typeof patch === typeof base && Array.isArray(patch) === Array.isArray(base)));
  if (typeof patch === 'number') insist(Math.abs(patch) <= Number.MAX_SAFE_INTEGER);
  if (Array.isArray(patch)) return patch.map((item) => patched(null, item, depth + 1));
  if (!isFields(patch)) return patch;

  const old = isFields(base) ? base : {};
  const dropped = ['$drop', '__proto__', ...v.parse(v.array(v.string()), patch.$drop ?? [])];
  const keys = Object.keys({ ...old, ...patch }).filter((key) => !dropped.includes(key));
  const fields = Object.fromEntries(
    keys.map((key) => [key, patched(old[key], patch[key], depth + 1)]),
  );
  if ('rise' in fields) insist(isSoundWave(fields));
  return fields;
}
