const SEED = /^[\p{L}\p{N}_-]{1,32}$/u;
/** Without vowels, so that it spells no word, and without signs that look alike. */
const SEED_SIGNS = 'cdfghjkmnprtvwx34679';
const SEED_LENGTH = 4;

/** As people type it. Undefined unless it has 1 to 32 letters or digits. */
export function readSeed(text: string | null): string | undefined {
  const seed = text?.trim().toLowerCase() ?? '';
  return SEED.test(seed) ? seed : undefined;
}

export function newSeed(): string {
  const lots = [...crypto.getRandomValues(new Uint32Array(SEED_LENGTH))];
  return lots.map((lot) => SEED_SIGNS[lot % SEED_SIGNS.length]).join('');
}

/** The key of a sheet's answers and bench when it is taken with a faulty card. */
export function faultyKey(sheet: string, seed: string): string {
  return `${sheet}?fault=${seed}`;
}
