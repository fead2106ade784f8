// What a learner can say is wrong, and whether that is true of a defect.
import type { Action } from '$lib/bench/actions';
import { actionOf, type Defect } from '$lib/bench/faults/defect';
import { type Fault, faultyPart, faultyPoints, partOf } from '$lib/bench/faults/fault';
import { BUS_CONTACTS } from '$lib/cards/backplane/signals';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { conductorOf } from '$lib/cards/fdc/schematic/nets';

// prettier-ignore
export const SETTINGS = [
  'card-number', 'J1', 'J2', 'J3', 'J4', 'cable', 'terminator', 'select', 'newer-drive',
] as const;
export type Setting = (typeof SETTINGS)[number];

export type Diagnosis =
  /** The pin has no contact; its net is shorted to ground; the output at it is dead. */
  | { readonly kind: 'open' | 'low' | 'gate'; readonly point: string }
  /** The track between the two is broken; the two are shorted together. */
  | { readonly kind: 'break' | 'short'; readonly point: string; readonly other: string }
  /** `dead` is also a soldered part that does not conduct, and `wrong` a wrong type or value. */
  | { readonly kind: 'dead' | 'shorted' | 'reversed' | 'wrong'; readonly part: string }
  | { readonly kind: 'setting'; readonly setting: Setting };

/** `close`: the right part or track, but not what is wrong with it. */
export type Finding = 'right' | 'close' | 'wrong';

const GROUND = '0V';

function diagnosisOfFault(fault: Fault): Diagnosis {
  switch (fault.type) {
    case 'open':
    case 'low':
    case 'gate':
      return { kind: fault.type, point: fault.point };
    case 'short':
      return { kind: 'short', point: fault.point, other: fault.other };
    case 'break': {
      const [point] = fault.points;
      const other = pointsBeside(point).find((end) => !fault.points.includes(end));
      return { kind: 'break', point, other: other ?? point };
    }
    case 'cable':
      return { kind: 'setting', setting: 'cable' };
    case 'broken':
      return { kind: 'dead', part: fault.part };
    case 'value':
      return { kind: 'wrong', part: fault.part };
    default:
      return { kind: fault.type, part: faultyPart(fault)! };
  }
}

function settingOf(action: Action): Setting {
  if (action.kind === 'jumper') return action.name;
  if (action.kind === 'switch') return 'card-number';
  if (action.kind === 'drive-terminator') return 'terminator';
  return action.kind === 'drive-select' ? 'select' : 'newer-drive';
}

export function faultOf(defect: Defect): Fault | null {
  const action = actionOf(defect);
  return action.kind === 'fault' ? action.fault : null;
}

/** The defect in a learner's terms. */
export function diagnosisOf(defect: Defect): Diagnosis {
  const fault = faultOf(defect);
  return fault
    ? diagnosisOfFault(fault)
    : { kind: 'setting', setting: settingOf(actionOf(defect)) };
}

/** All points of the point's track, with the bus contacts last. */
function pointsBeside(point: string): string[] {
  const track = conductorOf(point);
  const contacts = BUS_CONTACTS.filter(({ signal }) => signal === track);
  return [...(FDC_NETS[track] ?? []), ...contacts.map((contact) => contact.point)];
}

/** An interruption parts a track in two. Which side is said to have come off makes no difference. */
function isInterruption(diagnosis: Diagnosis, cutOff: readonly string[]): boolean {
  if (diagnosis.kind !== 'open' && diagnosis.kind !== 'break') return false;
  const { point } = diagnosis;
  const ends = pointsBeside(cutOff[0]);
  if (!ends.includes(point)) return false;
  const parted = (other: string): boolean => cutOff.includes(point) !== cutOff.includes(other);
  if (diagnosis.kind === 'break') return ends.includes(diagnosis.other) && parted(diagnosis.other);
  return ends.every((other) => other === point || other.startsWith('MP.') || parted(other));
}

/** The two tracks that are said to be joined. */
function bridgeOf(diagnosis: Diagnosis): string | null {
  const joining = (...tracks: string[]): string => tracks.sort().join(' ');
  if (diagnosis.kind === 'low') return joining(conductorOf(diagnosis.point), GROUND);
  if (diagnosis.kind === 'short')
    return joining(conductorOf(diagnosis.point), conductorOf(diagnosis.other));
  if (diagnosis.kind !== 'shorted') return null;
  return joining(conductorOf(`${diagnosis.part}.1`), conductorOf(`${diagnosis.part}.2`));
}

function describes(diagnosis: Diagnosis, defect: Defect): boolean {
  const fault = faultOf(defect);
  if (fault?.type === 'open' || fault?.type === 'break')
    return isInterruption(diagnosis, faultyPoints(fault));
  const truth = diagnosisOf(defect);
  const bridge = bridgeOf(truth);
  if (bridge) return bridge === bridgeOf(diagnosis);
  return diagnosis.kind === truth.kind && placesOf(diagnosis)[0] === placesOf(truth)[0];
}

/** The points, or the part, or the setting. */
export function placesOf(diagnosis: Diagnosis): string[] {
  if ('setting' in diagnosis) return [diagnosis.setting];
  if ('part' in diagnosis) return [diagnosis.part];
  return 'other' in diagnosis ? [diagnosis.point, diagnosis.other] : [diagnosis.point];
}

function isNear(diagnosis: Diagnosis, defect: Defect): boolean {
  const meet = (one: string, other: string): boolean =>
    one.includes('.') && other.includes('.')
      ? conductorOf(one) === conductorOf(other)
      : partOf(one) === partOf(other);
  const truth = placesOf(diagnosisOf(defect));
  return placesOf(diagnosis).some((place) => truth.some((other) => meet(place, other)));
}

/** `defects` are the hidden one and those that no measurement can tell from it. */
export function judgeDiagnosis(diagnosis: Diagnosis, defects: readonly Defect[]): Finding {
  if (defects.some((defect) => describes(diagnosis, defect))) return 'right';
  return defects.some((defect) => isNear(diagnosis, defect)) ? 'close' : 'wrong';
}
