// From the bytes of one side of a cylinder to flux changes.
import { MS, SECOND, type Time, US } from '$lib/sim/time';
import { firstFluxFrom, type Track, TURN } from '../../track';
import type { Finding } from '../findings';
import { WEAK_BITS } from '../sector-image';
import { BLANK } from './fields';

/** Version 3 takes bytes that start with four flux changes for commands. */
const COMMAND = { mask: 0x0f, index: 0x8f, cellTime: 0x4f, skipCells: 0xcf, weak: 0x2f } as const;
/** The unit of the cell time command. */
const TICK = SECOND / 36e6;
/** No head resolves flux changes that are closer. This also bounds a track's memory. */
const CLOSEST_FLUX = 1.5 * US;
/** A track that misses one turn by no more than this is stretched or squeezed to it. */
const SPEED_TOLERANCE = 20 * MS;

const OVERLONG: Finding = {
  de: 'Spuren, die länger als eine Umdrehung sind, werden abgeschnitten',
  en: 'Tracks that are longer than one turn are cut off',
  drops: true,
};

export interface Timing {
  readonly cellTime: Time;
  /** How much slower everything passes the head at 300 rpm than in the image's drive. */
  readonly slowdown: number;
  readonly hasCommands: boolean;
}

interface Recording {
  readonly times: Uint32Array;
  readonly duration: Time;
  readonly index: number | null;
}

export function fluxOf(
  bytes: Uint8Array,
  timing: Timing,
  note: (finding: Finding) => void,
): Track | null {
  if (bytes.every((byte) => byte === BLANK)) return null;
  const { times, duration, index } = play(bytes, timing, note);
  const start = index ?? 0;
  const wrap = firstFluxFrom(times, start);
  const slowed = duration * timing.slowdown;
  const scale = Math.abs(slowed - TURN) <= SPEED_TOLERANCE ? TURN / duration : timing.slowdown;
  if (slowed > TURN + SPEED_TOLERANCE) note(OVERLONG);

  const end = TURN / scale;
  const flux = new Uint32Array(times.length);
  let count = 0;
  for (let passed = wrap; passed < wrap + times.length; passed++) {
    const time = passed < times.length ? times[passed] : times[passed - times.length] + duration;
    if (time - start >= end) break;
    const position = Math.floor((time - start) * scale);
    if (count === 0 || position - flux[count - 1] >= CLOSEST_FLUX) flux[count++] = position;
  }
  return count > 0 ? flux.slice(0, count) : null;
}

function play(bytes: Uint8Array, timing: Timing, note: (finding: Finding) => void): Recording {
  const times = new Uint32Array(8 * bytes.length);
  let count = 0;
  let duration = 0;
  let index: number | null = null;
  let { cellTime } = timing;
  let skipped = 0;
  const longest = (TURN + SPEED_TOLERANCE) / timing.slowdown;
  for (let at = 0; at < bytes.length && duration <= longest; at++) {
    let cells = bytes[at];
    if (timing.hasCommands && (cells & COMMAND.mask) === COMMAND.mask) {
      if (cells === COMMAND.weak) {
        note(WEAK_BITS);
        cells = 0;
      } else if (skipped === 0) {
        if (cells === COMMAND.index) index ??= duration;
        if (cells === COMMAND.cellTime) cellTime = reversed(bytes[++at]) * TICK || cellTime;
        if (cells === COMMAND.skipCells) skipped = reversed(bytes[++at]) % 8;
        continue;
      }
    }
    for (let cell = skipped; cell < 8; cell++) {
      if ((cells >> cell) & 1) times[count++] = duration + cellTime / 2;
      duration += cellTime;
    }
    skipped = 0;
  }
  return { times: times.subarray(0, count), duration, index };
}

/** A command's argument is stored like cells, so its high bit comes first. */
function reversed(byte = 0): number {
  let result = 0;
  for (let bit = 0; bit < 8; bit++) result = (result << 1) | ((byte >> bit) & 1);
  return result;
}
