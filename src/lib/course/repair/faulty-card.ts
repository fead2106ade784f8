// A worksheet taken with a faulty card: which fault a seed puts into it.
import type { Defect } from '$lib/bench/faults/defect';
import { type Fault, faultyPoints } from '$lib/bench/faults/fault';
import { conductorOf } from '$lib/cards/fdc/schematic/nets';
import { cellsOf } from '../grading';
import type { Worksheet } from '../worksheet';
import { CASES } from './catalogue';
import { faultOf } from './diagnosis';
import { draw } from './draw';

/** The learner fits the chips and plugs the cable, so those are the right way round. */
const WORKSHEET_FAULTS: readonly Fault['type'][] = [
  'open',
  'break',
  'low',
  'short',
  'dead',
  'gate',
];

function showsAt(fault: Fault, point: string): boolean {
  if (fault.type === 'open' || fault.type === 'break') return faultyPoints(fault).includes(point);
  const places = fault.type === 'gate' ? [fault.point] : faultyPoints(fault);
  return places.some((place) => conductorOf(place) === conductorOf(point));
}

/** One that lies where the sheet measures; on a sheet that touches no pin, any. */
export function defectFor(sheet: Worksheet, seed: string): Defect {
  const points = cellsOf(sheet).flatMap(({ kind, where = [] }) =>
    kind === 'measure' ? where : [],
  );
  const possible = CASES.flatMap(({ defect }) => {
    const fault = faultOf(defect);
    return fault && WORKSHEET_FAULTS.includes(fault.type) ? [{ defect, fault }] : [];
  });
  const near = possible.filter(({ fault }) => points.some((point) => showsAt(fault, point)));
  return draw(near.length > 0 ? near : possible, `${sheet.id} ${seed}`)!.defect;
}
