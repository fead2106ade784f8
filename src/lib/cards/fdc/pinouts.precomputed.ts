// What a drawing needs to know of the card. In the site, the chip models do not come with it.
import type { ChipType } from '$lib/sim/chip';
import { fdcCard } from '.';

export type PartFacts = Pick<ChipType, 'name' | 'pinout' | 'supply'>;

/** By designator: the ICs, then the passives. */
export const FDC_PINOUTS: Readonly<Record<string, PartFacts>> = Object.fromEntries(
  Object.entries(fdcCard.parts).map(([part, { name, pinout, supply }]) => [
    part,
    { name, pinout, supply },
  ]),
);

export const FDC_ID: string = fdcCard.id;
