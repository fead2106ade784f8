// The places that a learner can name, and those that the debriefing marks.
import { actionOf, type Defect } from '$lib/bench/faults/defect';
import { faultyPart, faultyPoints, partOf } from '$lib/bench/faults/fault';
import { IC_NAMES } from '$lib/cards/fdc/names';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import type { Diagnosis } from '$lib/course/repair/diagnosis';
import { PADS } from '../board/layout';

const byNumber = new Intl.Collator('en', { numeric: true }).compare;
const POINTS = PADS.map(({ point }) => point).sort(byNumber);
const SOLDERED = Object.keys(FDC_PASSIVES).sort(byNumber);
const COMPONENTS = [...IC_NAMES, ...SOLDERED];
const ALL_PARTS = [...new Set([...COMPONENTS, ...POINTS.map(partOf)])];

export function pointsOfPart(part: string): string[] {
  return POINTS.filter((point) => partOf(point) === part);
}

/** The parts at which a fault of this kind can be. */
export function partsFor(kind: Diagnosis['kind']): readonly string[] {
  if (kind === 'gate' || kind === 'reversed') return IC_NAMES;
  if (kind === 'shorted') return SOLDERED;
  return kind === 'dead' || kind === 'wrong' ? COMPONENTS : ALL_PARTS;
}

/** Null if the defect is in a drive. */
export function placeOnCard(defect: Defect): { points: readonly string[]; parts: string[] } | null {
  const action = actionOf(defect);
  if (action.kind === 'switch' || action.kind === 'jumper')
    return { points: [], parts: [action.name] };
  if (action.kind !== 'fault' || !action.fault) return null;
  const { fault } = action;
  const part = fault.type === 'cable' ? 'cable' : faultyPart(fault);
  return {
    points: fault.type === 'gate' ? [fault.point] : faultyPoints(fault),
    parts: part ? [part] : [],
  };
}
