import type { IcName } from '$lib/cards/fdc/names';
import { MS } from '$lib/sim/time';
import type { RackAction } from '../actions';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import type { Fault } from '../faults/fault';
import { faultsAfter } from '../faults/repairs';
import { type CardName, toggled } from '../setup';
import { cardId } from '../wiring';
import type { Handlers } from './handlers';

const POWER_OFF_TIME = 1 * MS;

export function setPower(bench: Bench, on: boolean): void {
  if (on !== bench.rack.setup.power) bench.journal = [];
  bench.rack.change({ power: on });
}

function plug({ rack }: Bench, card: CardName): void {
  const rival = rack.setup.cards.find((other) => other !== card && cardId(other) === cardId(card));
  if (rival)
    throw new BenchError({
      de: `Die Karte ${rival.toUpperCase()} hat dieselbe Basisadresse. Zieh sie zuerst heraus.`,
      en: `The card ${rival.toUpperCase()} has that base address. Unplug it first.`,
    });
  rack.change({ cards: toggled(rack.setup.cards, card, true) });
}

function setSockets({ rack }: Bench, ics: IcName[], filled: boolean): void {
  // A chip that has been out goes back in the right way round.
  const stays = (fault: Fault): boolean =>
    filled || fault.type !== 'reversed' || !ics.includes(fault.ic);
  rack.change({
    ics: ics.reduce((all, ic) => toggled(all, ic, filled), rack.setup.ics),
    faults: rack.setup.faults.filter(stays),
  });
}

/** The manual's way: power off, card out, change the sockets, card in, power as it was. */
function setSocketsSafely(bench: Bench, ics: IcName[], filled: boolean): void {
  const { rack } = bench;
  const { power, cards } = rack.setup;
  setPower(bench, false);
  rack.change({ cards: toggled(cards, 'fdc', false) });
  setSockets(bench, ics, filled);
  bench.run(POWER_OFF_TIME);
  rack.change({ cards: toggled(cards, 'fdc', true) });
  setPower(bench, power);
}

function setLead(bench: Bench, kind: 'ground' | 'unground', point: string): void {
  const { grounded } = bench.rack.setup;
  if (grounded.includes(point) === (kind === 'ground')) return;
  bench.note({ kind, point });
  bench.rack.change({ grounded: toggled(grounded, point, kind === 'ground') });
}

export const RACK_HANDLERS: Handlers<RackAction> = {
  power: (bench, { on }) => setPower(bench, on),
  reset: ({ rack }) => rack.pressReset(),
  plug: (bench, { card }) => plug(bench, card),
  unplug: ({ rack }, { card }) => rack.change({ cards: toggled(rack.setup.cards, card, false) }),
  fit: (bench, { ics }) => setSockets(bench, ics, true),
  pull: (bench, { ics }) => setSockets(bench, ics, false),
  install: (bench, { ics }) => setSocketsSafely(bench, ics, true),
  remove: (bench, { ics }) => setSocketsSafely(bench, ics, false),
  switch: ({ rack }, { name, on }) => rack.change({ closed: toggled(rack.setup.closed, name, on) }),
  jumper: ({ rack }, { name, closed }) =>
    rack.change({ closed: toggled(rack.setup.closed, name, closed) }),
  ground: (bench, { kind, point }) => setLead(bench, kind, point),
  unground: (bench, { kind, point }) => setLead(bench, kind, point),
  value: ({ rack }, { part, value }) =>
    rack.change({
      values: { ...rack.setup.values, [part]: value },
      faults: faultsAfter({ how: 'replace', part }, rack.setup.faults),
    }),
};
