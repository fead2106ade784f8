// The parts of a card under inspection.
import { MISTAKE_KINDS, type MistakeKind, type Mistakes } from '$content/fdc/workshop/mistakes';
import { coloursOf } from '$content/fdc/workshop/parts-list';
import type { Passive, Socket } from '../../board/layout';
import { m, say } from '../../i18n';

const KIND_BY_PREFIX: Partial<Record<string, MistakeKind>> = {
  IC: 'bridge',
  R: 'resistor',
  C: 'capacitor',
};

/** The mistake that a tap on this part is a guess at, if any. */
export function kindToCheck(name: string, { at }: Mistakes): MistakeKind | undefined {
  return MISTAKE_KINDS.find((kind) => at[kind] === name) ?? KIND_BY_PREFIX[name.replace(/\d+/, '')];
}

export function asFitted(part: Passive, mistakes?: Mistakes): Passive {
  return part.name === mistakes?.at.resistor ? { ...part, ohms: mistakes.ohms } : part;
}

/** What the eye sees, for those who cannot see the picture or tell its colours apart. */
export function looksOf(part: Passive | Socket, mistakes?: Mistakes): string {
  const { name } = part;
  const has = (kind: MistakeKind): boolean => mistakes?.at[kind] === name;
  if (has('ic')) return `${name}: ${m.workshop_socket_fitted()}`;
  if (has('bridge')) return `${name}: ${m.workshop_socket_bridged()}`;
  if (has('capacitor')) return `${name}: ${m.workshop_plus_down()}`;
  if (!('kind' in part)) return `${name}: ${m.workshop_socket_empty()}`;
  if (part.kind === 'tantalum') return `${name}: ${m.workshop_plus_up()}`;
  if (part.kind !== 'resistor') return name;
  return `${name}: ${say(coloursOf(asFitted(part, mistakes).ohms!))}`;
}
