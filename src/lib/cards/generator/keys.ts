/** From the top of the front panel, and in the order of the bus strobes. */
export const GENERATOR_KEYS = ['MEMW', 'MEMR', 'IOW', 'IOR'] as const;
export type GeneratorKey = (typeof GENERATOR_KEYS)[number];
