// Which block of the schematic a lesson means when it points at something.
import type { DrawingName } from '$lib/cards/fdc/schematic';
import { DRAWING_NAMES, drawingsShowing } from '$lib/cards/fdc/schematic/lookup';

/** `block wait` names one. A pin or a part leaves the present block only if it is not in it. */
export function blockFor(spotlit: readonly string[], present: DrawingName): DrawingName {
  const named = DRAWING_NAMES.find((name) => spotlit.includes(`block ${name}`));
  const showing = spotlit.flatMap(drawingsShowing);
  return named ?? (showing.includes(present) ? present : (showing[0] ?? present));
}
