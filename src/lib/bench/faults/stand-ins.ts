// A chip that is reversed, of the wrong type or partly dead is a part of its own, wired to the
// pins of the socket in place of the sound one.
import type { IcName } from '$lib/cards/fdc/names';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import type { ChipType } from '$lib/sim/chip';
import type { Setup } from '../setup';
import { faultyPart, type StrayChip } from './fault';

export interface StandIn {
  readonly id: string;
  readonly socket: IcName;
  readonly type: ChipType;
  /** Each pin of the chip that makes contact, with its pin of the socket. */
  readonly contacts: readonly (readonly [string, string])[];
}

export function strayType(chip: StrayChip): ChipType {
  return Object.values(FDC_ICS).find(({ name }) => name === chip)!;
}

function standIn(socket: IcName, { faults }: Setup): StandIn[] {
  const own = faults.filter((fault) => faultyPart(fault) === socket);
  if (own.length === 0 || own.some(({ type }) => type === 'dead')) return [];
  const stray = own.findLast((fault) => fault.type === 'wrong');
  const type = stray ? strayType(stray.chip) : FDC_ICS[socket];
  const id = `${socket} as ${type.name}`;
  const count = type.pinout.length;
  const turn = own.some((fault) => fault.type === 'reversed') ? count / 2 : 0;
  const contacts = type.pinout
    .map((_, index) => [`${id}.${index + 1}`, `${socket}.${((index + turn) % count) + 1}`] as const)
    .filter(([, pin]) => !own.some((fault) => fault.type === 'gate' && fault.point === pin));
  return [{ id, socket, type, contacts }];
}

export function standInsOf(setup: Setup): StandIn[] {
  return setup.ics.flatMap((socket) => standIn(socket, setup));
}
