// A chip's function table as data. It is written from the data sheet, apart from the chip's model,
// and a test walks every row against the model.

/** `X` is any level, `↑` and `↓` are edges, and `–` is any level without an edge that acts. */
export type PinEntry = 'H' | 'L' | 'X' | '↑' | '↓' | '–';
/** How one number compares with another. */
export type Relation = '<' | '=' | '>';

export interface Column {
  readonly heading: string;
  /** By the names of the pinout, with `#` for the unit's number. None under a column of words. */
  readonly pins: readonly string[];
}

export interface Row {
  readonly inputs: readonly (PinEntry | Relation)[];
  /** `H`, `L`, `Z` (not driven), `Q0` (as before), `pulse`, each with `/` for its inverse, or a word. */
  readonly outputs: readonly string[];
}

export interface FunctionTable {
  /** How many gates or flip-flops of the package it holds for. */
  readonly units: number;
  readonly inputs: readonly Column[];
  readonly outputs: readonly Column[];
  readonly rows: readonly Row[];
}

export function pin(name: string): Column {
  return { heading: name.replace('#', ''), pins: [name] };
}

export function pins(names: string): Column[] {
  return names.split(' ').map(pin);
}

/** Two numbers of the same width, each from its lowest bit. */
export function comparison(heading: string, a: readonly string[], b: readonly string[]): Column {
  return { heading, pins: [...a, ...b] };
}

export function words(heading: string): Column {
  return { heading, pins: [] };
}

/** One row a line, with a bar between inputs and outputs. */
export function rows(text: string): Row[] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((half) => half.trim().split(/ +/)))
    .map(([inputs, outputs]) => ({ inputs: inputs as Row['inputs'], outputs }));
}

/** The names of a column's pins in one unit, counted from 1. */
export function pinsOf(column: Column, unit: number): string[] {
  return column.pins.map((name) => name.replace('#', String(unit)));
}

export function unitsOf({ units }: FunctionTable): number[] {
  return Array.from({ length: units }, (_, index) => index + 1);
}

export function pinsOfUnit({ inputs, outputs }: FunctionTable, unit: number): string[] {
  return [...inputs, ...outputs].flatMap((column) => pinsOf(column, unit));
}
