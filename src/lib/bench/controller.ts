// The FD1793's registers, read past the bus: no DRQ or INTRQ is cleared by looking.
import type { Rack } from './rack';

export interface ControllerSituation {
  /** The last one written, which the processor cannot read back. */
  readonly command: number;
  readonly status: number;
  readonly track: number;
  readonly sector: number;
  readonly data: number;
  readonly drq: boolean;
  readonly intrq: boolean;
  /** Else the bits mean what they do for Types II and III. A Force Interrupt may leave either. */
  readonly showsType1Status: boolean;
}

export function describeController({ controller, circuit }: Rack): ControllerSituation | null {
  if (!circuit.parts.some(({ chip, live }) => live && chip === controller)) return null;
  const { command, track, sector, data, drq, intrq, showsType1Status } = controller.state;
  return { command, status: controller.status, track, sector, data, drq, intrq, showsType1Status };
}
