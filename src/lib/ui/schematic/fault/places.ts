// Which figures show the place of a fault, and where on them the marks go.
import { IC_NAMES } from '$lib/cards/fdc/names';
import { type DrawingName, DRAWINGS } from '$lib/cards/fdc/schematic';
import type { Pin } from '$lib/cards/fdc/schematic/drawing';
import { isHorizontal } from '$lib/cards/fdc/schematic/geometry';
import { drawingsShowing, drawingsWithSymbol } from '$lib/cards/fdc/schematic/lookup';
import { SUPPLY_NETS, supplyPin } from '$lib/cards/fdc/schematic/parts';
import { type Box, boxAround, grown, type Vector } from '../../board/geometry';
import { tapsOf } from '../live/traces';

export type Figure = DrawingName | 'supply' | 'board';

const SUPPLY_PINS = IC_NAMES.flatMap((ic) => SUPPLY_NETS.map((net) => supplyPin(ic, net)));
const PART_MARGIN = 1.5;
/** Along the part and across it. */
const TWO_POLE_BOX = [30, 15];

/** A pin's own symbol is a better place than a wire that only leads to it. */
function figuresWith(name: string): Figure[] {
  if (SUPPLY_PINS.includes(name)) return ['supply'];
  const withSymbol = drawingsWithSymbol(name);
  const drawings = withSymbol.length > 0 ? withSymbol : drawingsShowing(name);
  return drawings.length > 0 ? drawings : ['board'];
}

/** Few figures that show all the places. Among equals, the one where most was measured. */
export function figuresFor(places: readonly string[], trail: readonly string[]): Figure[] {
  const count = (names: readonly string[], figure: Figure): number =>
    names.filter((name) => figuresWith(name).includes(figure)).length;
  const chosen: Figure[] = [];
  for (const candidates of places.map(figuresWith)) {
    if (candidates.some((figure) => chosen.includes(figure))) continue;
    const [best] = candidates.toSorted(
      (a, b) => count(places, b) - count(places, a) || count(trail, b) - count(trail, a),
    );
    chosen.push(best);
  }
  return chosen;
}

export function pointOn(block: DrawingName, point: string): Vector | undefined {
  const at = tapsOf(DRAWINGS[block]).find((tap) => tap.point === point)?.at;
  return at && { x: at[0], y: at[1] };
}

/** A part's symbols. Of a chip with several gates, only those with one of `points`, if any has. */
export function partOn(block: DrawingName, part: string, points: readonly string[]): Box[] {
  const all = DRAWINGS[block].symbols.filter((symbol) => 'part' in symbol && symbol.part === part);
  const meant = all.filter(({ pins }) => pins.some(({ point }: Pin) => points.includes(point)));
  return (meant.length > 0 ? meant : all).flatMap((symbol): Box[] => {
    if (symbol.kind === 'plug') return [];
    if (symbol.kind === 'ic') {
      const { corner, width, height } = symbol;
      return [grown({ x: corner[0], y: corner[1], width, height }, PART_MARGIN)];
    }
    const [x, y] = symbol.centre;
    const [width, height] = isHorizontal(symbol.direction)
      ? TWO_POLE_BOX
      : TWO_POLE_BOX.toReversed();
    return [boxAround({ x, y }, width, height)];
  });
}

/** Which measurements were made at the point: `2, 5`. */
export function visitsTo(point: string, trail: readonly string[]): string {
  const numbers = trail.flatMap((each, index) => (each === point ? [index + 1] : []));
  return numbers.length > 2 ? `${numbers[0]} …` : numbers.join(', ');
}
