// Drawings are measured in pixels of a figure at its usual size, with y running downwards.

export const SHEET_WIDTH = 460;

export type Position = readonly [x: number, y: number];
export type Direction = 'right' | 'down' | 'left' | 'up';

const STEPS: Readonly<Record<Direction, Position>> = {
  right: [1, 0],
  down: [0, 1],
  left: [-1, 0],
  up: [0, -1],
};

export const OPPOSITE: Readonly<Record<Direction, Direction>> = {
  right: 'left',
  down: 'up',
  left: 'right',
  up: 'down',
};

/** In degrees, for turning a shape that is drawn pointing right. */
export const ANGLES: Readonly<Record<Direction, number>> = {
  right: 0,
  down: 90,
  left: 180,
  up: 270,
};

export function isHorizontal(direction: Direction): boolean {
  return STEPS[direction][1] === 0;
}

export function moved([x, y]: Position, direction: Direction, distance: number): Position {
  const [dx, dy] = STEPS[direction];
  return [x + dx * distance, y + dy * distance];
}

export function samePosition(a: Position, b: Position): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Both lie on one horizontal or vertical line. */
export function directionBetween([x, y]: Position, [toX, toY]: Position): Direction {
  if (y === toY) return toX > x ? 'right' : 'left';
  return toY > y ? 'down' : 'up';
}

export function segmentsOf(path: readonly Position[]): [Position, Position][] {
  return path.slice(1).map((to, index) => [path[index], to]);
}

/** Whether a position lies on a horizontal or vertical segment, its ends included. */
export function liesOn([x, y]: Position, [from, to]: readonly [Position, Position]): boolean {
  return (x - from[0]) * (x - to[0]) <= 0 && (y - from[1]) * (y - to[1]) <= 0;
}
