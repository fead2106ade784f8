// Tasks that recur while the card's logic is fitted and tested, A6.2 to A6.14.
import { hex } from '$lib/bench/hex';
import type { IcName } from '$lib/cards/fdc/names';
import { FDC_PINOUTS } from '$lib/cards/fdc/pinouts.precomputed';
import {
  type Cell,
  type Condition,
  done,
  level,
  type ListTask,
  port,
  predict,
  type TableTask,
  type Text,
} from '$lib/course';
import { fitted, numbered, ON_THE_BUS, PORTS, type Ports } from './conditions';

export type Level = 'H' | 'L';
export type Item = ListTask['items'][number];
export type Row = TableTask['rows'][number];

export const levelOfBit = (value: number, bit: number): Level => ((value >> bit) & 1 ? 'H' : 'L');

/** The generator reaches the card as CX, and these ICs are fitted besides the comparator. */
export const reachable = (...ics: IcName[]): Condition[] => [
  ...ON_THE_BUS,
  numbered(0xc),
  ...(['IC1', 'IC2', ...ics] as const).map(fitted),
];

export function fitStep(ic: IcName, ...also: Condition[]): Item {
  const { name } = FDC_PINOUTS[ic];
  return {
    id: ic.toLowerCase(),
    label: { de: `Setze \`${ic}\` (${name}) ein.`, en: `Fit \`${ic}\` (${name}).` },
    cell: done([fitted(ic), ...also], { where: [ic] }),
  };
}

export function fitTask(id: string, ...items: Item[]): ListTask {
  return {
    id,
    title: { de: 'Bestücken', en: 'Fit the part' },
    hint: {
      de: 'Tippe auf den leeren Sockel. Ist das Netzteil an, wähle in der Warnung den sicheren Ablauf.',
      en: 'Tap the empty socket. If the power is on, choose the safe sequence in the warning.',
    },
    items,
  };
}

export const FROM_TO = { from: { de: 'von', en: 'from' }, to: { de: 'bis', en: 'to' } } as const;

const NOT_THE_CARD: Text = {
  de: 'Das ist keine Adresse dieser Karte. Ihre Ports beginnen mit der Ziffer C.',
  en: 'That is not an address of this card. Its ports begin with the digit C.',
};

const OTHER_BLOCK: Text = {
  de: 'Diese Adresse aktiviert einen anderen Ausgang des Dekoders. Sieh dir A3 und A2 an.',
  en: 'This address activates another output of the decoder. Look at A3 and A2.',
};

/** Any address of the block. */
export const addressIn = (ports: Ports): Cell =>
  predict(port(...ports), { traps: [[port(...PORTS.card), OTHER_BLOCK]], miss: NOT_THE_CARD });

/** The two ends of a block, for the columns `FROM_TO`. */
export function endsOf(ports: Ports): Record<keyof typeof FROM_TO, Cell> {
  const end = (address: number, inside: Text): Cell =>
    predict(port(address), {
      traps: [
        [port(...ports), inside],
        [port(...PORTS.card), OTHER_BLOCK],
      ],
      miss: NOT_THE_CARD,
    });
  return {
    from: end(ports[0], {
      de: 'Die Adresse liegt im Block, ist aber nicht seine erste. Dort sind A1 und A0 beide 0.',
      en: 'The address is in the block, but is not its first. There A1 and A0 are both 0.',
    }),
    to: end(ports[1], {
      de: 'Die Adresse liegt im Block, ist aber nicht seine letzte. Dort sind A1 und A0 beide 1.',
      en: 'The address is in the block, but is not its last. There A1 and A0 are both 1.',
    }),
  };
}

/** What the bus carries while the IOW key is down. */
export function writeCycle(address: Cell, addressLabel: Text): Item[] {
  return [
    { id: 'address', label: addressLabel, cell: address },
    {
      id: 'iow',
      label: { de: '`/IOW` während der Ausgabe', en: '`/IOW` during the write' },
      cell: predict(level('L'), {
        miss: {
          de: 'Bei H ist `/IOW` nicht aktiv. Der Strich über dem Namen sagt, welcher Pegel wirkt.',
          en: 'At H, `/IOW` is not active. The bar over the name says which level acts.',
        },
      }),
    },
    {
      id: 'ior',
      label: { de: '`/IOR` während der Ausgabe', en: '`/IOR` during the write' },
      cell: predict(level('H'), {
        miss: {
          de: 'Bei L ist `/IOR` aktiv, und das heißt Lesen.',
          en: 'At L, `/IOR` is active, and that means reading.',
        },
      }),
    },
  ];
}

export function writeHint([first, last]: Ports): Text {
  const [from, to] = [hex(first, 2), hex(last, 2)];
  return {
    de: `Gebraucht wird der Block \`${from}\` bis \`${to}\`. Bei einer Ausgabe ist nur \`/IOW\` aktiv, und aktiv heißt hier L.`,
    en: `The block needed is \`${from}\` to \`${to}\`. In a write only \`/IOW\` is active, and active here means L.`,
  };
}
