/** Simulated time is a whole number of nanoseconds, exact for 104 days. */
export type Time = number;

export const NS: Time = 1;
export const US: Time = 1_000;
export const MS: Time = 1_000_000;
export const SECOND: Time = 1_000_000_000;
export const NEVER: Time = Infinity;
