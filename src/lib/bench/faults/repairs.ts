// What a soldering iron and a drawer of spare parts can do.
import { conductorOf } from '$lib/cards/fdc/schematic/nets';
import { type Fault, faultyPart, faultyPoints, partOf } from './fault';

export type Repair =
  /** A sound part of the right type and value, the right way round. */
  | { readonly how: 'replace'; readonly part: string }
  /** `resolder` makes the point's track whole, and `cut` frees it of bridges. */
  | { readonly how: 'resolder' | 'cut'; readonly point: string }
  | { readonly how: 'turn-cable' };

/** They run all over the card, so only the joint under the iron is mended. */
const SUPPLY_TRACKS = ['+5V', '0V'];

function reaches(point: string, fault: Fault): boolean {
  const track = conductorOf(point);
  const wholeTrack = !SUPPLY_TRACKS.includes(track);
  return faultyPoints(fault).some((at) => (wholeTrack ? conductorOf(at) === track : at === point));
}

export function cures(repair: Repair, fault: Fault): boolean {
  switch (repair.how) {
    case 'replace': {
      // A new resistor gets new joints; a new chip goes into the old socket.
      const soldered = fault.type === 'open' && !repair.part.startsWith('IC');
      return repair.part === (soldered ? partOf(fault.point) : faultyPart(fault));
    }
    case 'resolder':
      return (fault.type === 'open' || fault.type === 'break') && reaches(repair.point, fault);
    case 'cut':
      return (fault.type === 'low' || fault.type === 'short') && reaches(repair.point, fault);
    case 'turn-cable':
      return fault.type === 'cable';
  }
}

/** Turning a plug that was right makes it wrong. */
export function faultsAfter(repair: Repair, faults: readonly Fault[]): Fault[] {
  const left = faults.filter((fault) => !cures(repair, fault));
  const spoils = repair.how === 'turn-cable' && left.length === faults.length;
  return spoils ? [...left, { type: 'cable' }] : left;
}

export function repairFor(fault: Fault): Repair {
  const part = faultyPart(fault);
  if (part) return { how: 'replace', part };
  const [point] = faultyPoints(fault);
  if (!point) return { how: 'turn-cable' };
  return { how: fault.type === 'open' || fault.type === 'break' ? 'resolder' : 'cut', point };
}
