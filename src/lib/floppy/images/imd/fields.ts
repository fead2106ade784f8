// ImageDisk: a line of text, a comment, Ctrl-Z, and then a record for each track.
import type { Encoding } from '$lib/chips/recording/cells';

export const SIGNATURE = 'IMD ';
export const END_OF_COMMENT = 0x1a;

/** By a track's mode byte. The rate is the controller's setting: FM carries half of it. */
export const MODES: readonly { encoding: Encoding; rate: number }[] = [
  { encoding: 'fm', rate: 500 },
  { encoding: 'fm', rate: 300 },
  { encoding: 'fm', rate: 250 },
  { encoding: 'mfm', rate: 500 },
  { encoding: 'mfm', rate: 300 },
  { encoding: 'mfm', rate: 250 },
];

/** In the side byte: a list follows of what the IDs say, because it is not where the track lies. */
export const HAS_CYLINDER_MAP = 0x80;
export const HAS_SIDE_MAP = 0x40;

/** A sector's type is NO_DATA, or DATA plus any of the flags. */
export const NO_DATA = 0;
export const DATA = 1;
export const FLAG = { filled: 1, deleted: 2, crcError: 4 } as const;
