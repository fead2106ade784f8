// The picture of the video interface: 64 columns and 16 rows of capitals.

export const COLUMNS = 64;
export const ROWS = 16;

const BELL = 0x07;
const BACKSPACE = 0x08;
const LINE_FEED = 0x0a;
const CURSOR_UP = 0x0b;
const FORM_FEED = 0x0c;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const FIRST_LOWER_CASE = 0x60;
const DELETE = 0x7f;

export interface Screen {
  cells: Uint8Array;
  row: number;
  column: number;
  /** How often the bell has rung. */
  bells: number;
}

export function blankScreen(): Screen {
  return { cells: new Uint8Array(COLUMNS * ROWS).fill(SPACE), row: 0, column: 0, bells: 0 };
}

export function isPrintable(code: number): boolean {
  return code >= SPACE && code < DELETE;
}

/** The character generator has no small letters. */
export function asShown(code: number): number {
  return code >= FIRST_LOWER_CASE ? code - 0x20 : code;
}

function lineFeed(screen: Screen): void {
  if (screen.row < ROWS - 1) screen.row++;
  else screen.cells.copyWithin(0, COLUMNS).fill(SPACE, COLUMNS * (ROWS - 1));
}

export function putCharacter(screen: Screen, code: number): void {
  const lineStart = screen.row * COLUMNS;
  if (isPrintable(code)) {
    screen.cells[lineStart + screen.column] = asShown(code);
    screen.column = (screen.column + 1) % COLUMNS;
    if (screen.column === 0) lineFeed(screen);
    return;
  }
  switch (code) {
    case BELL:
      screen.bells++;
      break;
    case BACKSPACE:
      screen.column = Math.max(0, screen.column - 1);
      break;
    case LINE_FEED:
      lineFeed(screen);
      break;
    case CURSOR_UP:
      screen.row = Math.max(0, screen.row - 1);
      break;
    case FORM_FEED:
      screen.cells.fill(SPACE);
      screen.row = screen.column = 0;
      break;
    case CARRIAGE_RETURN:
      // It also erases the rest of the line, unless the cursor is at its start already.
      if (screen.column > 0)
        screen.cells.fill(SPACE, lineStart + screen.column, lineStart + COLUMNS);
      screen.column = 0;
      break;
  }
}

export function screenLines({ cells }: Screen): string[] {
  return Array.from({ length: ROWS }, (_, row) =>
    String.fromCharCode(...cells.subarray(row * COLUMNS, (row + 1) * COLUMNS)).trimEnd(),
  );
}
