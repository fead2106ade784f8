// Hexadecimal digits of 4 x 7 dots. The shapes are our own.
import { hex } from '$lib/bench/hex';

export const DOT_COLUMNS = 4;
export const DOT_ROWS = 7;

/** For each value its rows from the top, one hex digit a row, with the left dot as bit 3. */
// prettier-ignore
const GLYPHS = [
  '6999996', '2622227', '691248F', 'E11611E', '999F111', 'F88E11E', '688E996', 'F112444',
  '6996996', '6997116', '699F999', 'E99E99E', '7888887', 'E99999E', 'F88E88F', 'F88E888',
];

function valuesOf(mask: number): number[] {
  return [...GLYPHS.keys()].filter((value) => mask & (1 << value));
}

/** Row by row, the share of the time that each dot is lit. `mask` has a bit for each value shown. */
export function dotBrightness(mask: number): number[] {
  const glyphs = valuesOf(mask).map((value) => parseInt(GLYPHS[value], 16));
  return Array.from({ length: DOT_COLUMNS * DOT_ROWS }, (_, dot) => {
    const bit = 1 << (DOT_COLUMNS * DOT_ROWS - 1 - dot);
    return glyphs.filter((glyph) => glyph & bit).length / (glyphs.length || 1);
  });
}

/** What a person reads, with a question mark for each digit that blurs. */
export function readDigits(masks: readonly number[]): string {
  return masks
    .map(valuesOf)
    .map((values) => (values.length === 1 ? hex(values[0], 1) : '?'))
    .join('');
}
