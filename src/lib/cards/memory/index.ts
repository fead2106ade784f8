import { memoryBank } from '$lib/chips/memory-bank';
import { ADDRESS_BUS, DATA_BUS } from '../backplane/signals';
import { type Card, singlePartCard } from '../card';
import { baseName } from './bases';

/** The 8K RAM/EPROM card 3.1, with its switches set to the base address. */
export function memoryCard(base: number): Card {
  const signals = [...ADDRESS_BUS, ...DATA_BUS, '/MEMR', '/MEMW'] as const;
  return singlePartCard(`memory ${baseName(base)}`, memoryBank(base), signals);
}
