import type { GeneratorKey } from '$lib/cards/generator/keys';

/** The letters that hold a key from anywhere on the page, or with Shift latch it. */
export const SHORTCUTS: Readonly<Partial<Record<GeneratorKey, string>>> = { IOW: 'W', IOR: 'R' };
