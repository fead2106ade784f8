// Finds pins, parts and nets in the drawings.
import { type DrawingName, DRAWINGS } from '.';
import type { Drawing, Pin } from './drawing';

export const DRAWING_NAMES = Object.keys(DRAWINGS) as DrawingName[];

function drawingsWhere(holds: (drawing: Drawing) => boolean): DrawingName[] {
  return DRAWING_NAMES.filter((name) => holds(DRAWINGS[name]));
}

/** Those with a symbol that is this part or has this pin. */
export function drawingsWithSymbol(name: string): DrawingName[] {
  return drawingsWhere(({ symbols }) =>
    symbols.some(
      (symbol) =>
        ('part' in symbol && symbol.part === name) ||
        symbol.pins.some(({ point }: Pin) => point === name),
    ),
  );
}

/** The same, followed by those in which a wire ends at this point. */
export function drawingsShowing(name: string): DrawingName[] {
  const asEnding = drawingsWhere(({ terminals }) =>
    terminals.some((terminal) => 'point' in terminal && terminal.point === name),
  );
  return [...new Set([...drawingsWithSymbol(name), ...asEnding])];
}

export function drawingsWithNet(net: string): DrawingName[] {
  return drawingsWhere(({ wires }) => wires.some((wire) => wire.net === net));
}
