import {
  type Condition,
  done,
  probeLevel,
  type TableTask,
  type Text,
  type Worksheet,
} from '$lib/course';
import { cardNumber } from '$lib/bench/setup';
import type { Situation } from '$lib/bench/situation';
import { BENCHES } from '../../benches';
import {
  condition,
  eitherHeld,
  fitted,
  generatorOn,
  notHeld,
  ON_THE_BUS,
  plugged,
  powered,
} from '../../conditions';
import { STAGES } from '../../stages';

const matches = ({ generator, setup }: Situation): boolean =>
  ((generator.address >> 4) & 0xf) === cardNumber(setup);

const ownAddress = condition(matches, {
  de: 'Die dritte Stelle der Adresse ist nicht die Nummer der Karte.',
  en: "The third digit of the address is not the card's number.",
});

const otherAddress = condition((situation) => !matches(situation), {
  de: 'Die dritte Stelle der Adresse ist gerade die Nummer der Karte.',
  en: "The third digit of the address is the card's own number.",
});

function row(
  id: string,
  label: Text,
  selected: boolean,
  conditions: Condition[],
): TableTask['rows'][number] {
  const when = [...ON_THE_BUS, fitted('IC1'), fitted('IC2'), ...conditions];
  return {
    id,
    label,
    cells: {
      select: probeLevel('IC2.6', selected ? 'H' : 'L', { when }),
      decoder: probeLevel('IC3.6', selected ? 'H' : 'L', { when }),
      driver: probeLevel('IC4.19', selected ? 'L' : 'H', { when }),
    },
  };
}

export default {
  id: 'a6.3',
  number: 'A6.3',
  title: { de: 'Der Adressvergleicher', en: 'The address comparator' },
  stage: STAGES.addressing,
  start: BENCHES.comparator,
  equipment: ['board', 'rack', 'generator', 'probe'],
  tasks: [
    {
      id: 'prepare',
      title: { de: 'Signalgeber anschließen', en: 'Bring in the generator' },
      hint: {
        de: 'Die Karten findest du im Baugruppenträger, den Netzschalter oben links am Arbeitsplatz.',
        en: 'The cards are in the rack, and the mains switch is at the top left of the bench.',
      },
      items: [
        {
          id: 'plug',
          label: {
            de: 'Stecke den Bus-Signalgeber in den Baugruppenträger.',
            en: 'Plug the bus signal generator into the rack.',
          },
          cell: done([plugged('generator')], { where: ['card generator'] }),
        },
        {
          id: 'on',
          label: { de: 'Stelle seinen Kippschalter auf ON.', en: 'Set its toggle to ON.' },
          cell: done([plugged('generator'), generatorOn], { where: ['generator-on'] }),
        },
        {
          id: 'power',
          label: { de: 'Schalte das Netzteil ein.', en: 'Switch the power on.' },
          cell: done([plugged('generator'), powered], { where: ['power'] }),
        },
      ],
    },
    {
      id: 'levels',
      title: { de: 'Pegel messen', en: 'Measure the levels' },
      hint: {
        de: 'Stelle erst die Zeile ein: `00A0` trifft die Karte, `00B0` nicht, und IOW rastest du mit HOLD ein. Setze dann den Logiktester auf den Pin der Spalte und tippe auf das Feld.',
        en: "Set the row up first: `00A0` reaches the card, `00B0` does not, and HOLD latches IOW. Then put the logic probe on the column's pin and tap the cell.",
      },
      columns: { select: '`IC2.6`', decoder: '`IC3.6`', driver: '`IC4.19`' },
      rows: [
        row('idle', { de: 'Keine Taste gedrückt', en: 'No key pressed' }, false, [
          notHeld('IOW'),
          notHeld('IOR'),
        ]),
        row(
          'other',
          {
            de: 'Fremde Adresse, `/IOW` oder `/IOR` aktiv',
            en: 'Another address, `/IOW` or `/IOR` active',
          },
          false,
          [otherAddress, eitherHeld],
        ),
        row(
          'own',
          {
            de: 'Eigene Adresse, `/IOW` oder `/IOR` aktiv',
            en: 'Its own address, `/IOW` or `/IOR` active',
          },
          true,
          [ownAddress, eitherHeld],
        ),
      ],
    },
  ],
} satisfies Worksheet;
