// What is under the magnifier, and the same in words. Nothing here knows what ought to be there.
import { partOf } from '$lib/bench/faults/fault';
import type { MagnifierReading } from '$lib/bench/instruments/readings';
import { CABLE_PINS } from '$lib/cards/fdc/names';
import { bandDigits, capacitorMark } from '../../board/colour-code';
import { type Passive, PASSIVES, SOCKETS, withValue } from '../../board/layout';
import { m } from '../../i18n';

export type Sight =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'cable'; readonly reversed: boolean }
  | {
      readonly kind: 'ic';
      readonly pins: number;
      readonly chip: string | null;
      readonly reversed: boolean;
    }
  | { readonly kind: 'passive'; readonly part: Passive; readonly mark: string | null };

const CRYSTAL_MARK = '4.000 MHz';

export function sightOf({ point, chip, value, reversed }: MagnifierReading): Sight {
  const name = point && partOf(point);
  if (name === 'cable') return { kind: 'cable', reversed };
  const socket = SOCKETS.find((each) => each.name === name);
  if (socket) return { kind: 'ic', pins: socket.pads.length, chip, reversed };
  const passive = PASSIVES.find((each) => each.name === name);
  if (!passive) return { kind: 'nothing' };
  const part = withValue(passive, value ?? undefined);
  if (part.farads) return { kind: 'passive', part, mark: capacitorMark(part.farads) };
  return { kind: 'passive', part, mark: part.kind === 'crystal' ? CRYSTAL_MARK : null };
}

function ringNames(ohms: number): string {
  const colours = m.magnifier_colours().split(' ');
  const gold = m.magnifier_gold();
  return [...bandDigits(ohms).map((digit) => colours[digit] ?? gold), gold].join(', ');
}

export function inWords(sight: Sight): string {
  switch (sight.kind) {
    case 'nothing':
      return m.magnifier_nothing();
    case 'cable':
      return m.magnifier_cable({ pin: sight.reversed ? CABLE_PINS.length : 1 });
    case 'ic':
      if (!sight.chip) return m.magnifier_empty();
      return (sight.reversed ? m.magnifier_chip_turned : m.magnifier_chip)({ type: sight.chip });
    case 'passive':
      if (sight.mark) return m.magnifier_print({ mark: sight.mark });
      return sight.part.ohms ? ringNames(sight.part.ohms) : m.magnifier_diode();
  }
}
