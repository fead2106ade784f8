const SEED = /^[\p{L}\p{N}_-]{1,32}$/u;
const HIGHEST_DRAWN = 99_999;

/** As people type it. Undefined unless it has 1 to 32 letters or digits. */
export function readSeed(text: string | null): string | undefined {
  const seed = text?.trim().toLowerCase() ?? '';
  return SEED.test(seed) ? seed : undefined;
}

export function newSeed(): string {
  return String(1 + Math.floor(Math.random() * HIGHEST_DRAWN));
}

/** The key of a sheet's answers and bench when it is taken with a faulty card. */
export function faultyKey(sheet: string, seed: string): string {
  return `${sheet}?fault=${seed}`;
}
