import type { IcName } from '$lib/cards/fdc/names';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import {
  type Cell,
  chipType,
  choice,
  done,
  integer,
  meterVolts,
  predict,
  type TableTask,
  type Text,
  type Worksheet,
} from '$lib/course';
import { BENCHES } from '../../benches';
import { plugged, powered } from '../../conditions';
import type { Row } from '../../logic-tasks';
import { STAGES } from '../../stages';

const volts = (point: string, right: number): Cell =>
  meterVolts(point, right, { common: FDC_NETS['0V'], when: [plugged('fdc')] });

const pin = (right: number, other: number, confused: Text): Cell =>
  predict(integer(right), {
    traps: [[integer(other), confused]],
    miss: {
      de: 'In der Übersicht oben steht für dieses IC ein anderer Pin.',
      en: 'The table above shows another pin for this IC.',
    },
  });

function socket(ic: IcName, type: string, plus: number, ground: number): Row {
  return {
    id: ic.toLowerCase(),
    label: `\`${ic}\``,
    cells: {
      type: predict(chipType(type), {
        where: [ic],
        miss: {
          de: `Das ist nicht der Typ von \`${ic}\`.`,
          en: `That is not the type of \`${ic}\`.`,
        },
      }),
      plus: pin(plus, ground, { de: 'Das ist der Pin für 0 V.', en: 'That is the 0 V pin.' }),
      ground: pin(ground, plus, { de: 'Das ist der Pin für +5 V.', en: 'That is the +5 V pin.' }),
      volts: volts(`${ic}.${plus}`, 5),
    },
  };
}

function sockets(id: string, title: Text, rows: Row[]): TableTask {
  return {
    id,
    title,
    hint: {
      de: 'Typ und Pins stehen in der Übersicht oben. Setze die rote Spitze des Multimeters auf den +5-V-Pin dieses Sockels und tippe auf das Feld.',
      en: "The type and the pins are in the table above. Put the multimeter's red tip on this socket's +5 V pin and tap the cell.",
    },
    columns: {
      type: { de: 'Typ', en: 'Type' },
      plus: { de: 'Pin +5 V', en: '+5 V pin' },
      ground: { de: 'Pin 0 V', en: '0 V pin' },
      volts: { de: 'gemessen', en: 'Measured' },
    },
    rows,
  };
}

export default {
  id: 'a6.1',
  number: 'A6.1',
  title: { de: 'Die Betriebsspannung', en: 'The supply voltage' },
  stage: STAGES.addressing,
  start: BENCHES.bare,
  equipment: ['board', 'meter'],
  tasks: [
    {
      id: 'prepare',
      title: { de: 'Vorbereiten', en: 'Get ready' },
      hint: {
        de: 'Ein IC berührt beim Einsetzen nie alle Kontakte zugleich. Der Netzschalter sitzt oben links.',
        en: 'An IC never meets all its contacts at once as it goes in. The mains switch is at the top left.',
      },
      items: [
        {
          id: 'rule',
          label: {
            de: 'Was tust du später jedes Mal, bevor du ein IC einsetzt?',
            en: 'What will you do each time before you fit an IC?',
          },
          cell: predict(
            choice(
              {
                reset: {
                  de: 'Die Reset-Taste dabei gedrückt halten',
                  en: 'Keep the reset key pressed all the while',
                },
                off: {
                  de: 'Ausschalten und die Karte abziehen',
                  en: 'Switch off and unplug the card',
                },
                probe: {
                  de: 'Beide Messleitungen von der Karte nehmen',
                  en: 'Take both test leads off',
                },
              },
              'off',
            ),
            {
              miss: {
                de: 'Dann steht der Sockel noch unter Spannung.',
                en: 'That leaves the socket live.',
              },
            },
          ),
        },
        {
          id: 'power',
          label: {
            de: 'Schalte zum Messen das Netzteil ein.',
            en: 'Switch the power on to measure.',
          },
          cell: done([powered], { where: ['power'] }),
        },
      ],
    },
    sockets('dip14', { de: 'Sockel mit 14 Pins', en: 'Sockets with 14 pins' }, [
      {
        id: 'ic1',
        label: '`IC1`',
        cells: { type: '74LS00', plus: '14', ground: '7', volts: '5 V' },
      },
      socket('IC5', '74LS04', 14, 7),
      socket('IC6', '74LS74', 14, 7),
      socket('IC7', '74LS32', 14, 7),
      socket('IC10', '74LS74', 14, 7),
      socket('IC13', '74LS04', 14, 7),
      socket('IC14', '74LS14', 14, 7),
      socket('IC15', '7406', 14, 7),
      socket('IC16', '7406', 14, 7),
    ]),
    sockets('dip16', { de: 'Sockel mit 16 Pins', en: 'Sockets with 16 pins' }, [
      socket('IC2', '74LS85', 16, 8),
      socket('IC3', '74LS138', 16, 8),
      socket('IC11', '74LS123', 16, 8),
      socket('IC12', '74LS175', 16, 8),
    ]),
    sockets('others', { de: 'Die übrigen drei', en: 'The other three' }, [
      socket('IC4', '74LS245', 20, 10),
      socket('IC9', '9216', 8, 4),
      socket('IC8', 'FD1793', 21, 20),
    ]),
    {
      id: 'twelve',
      title: { de: 'Die zweite Spannung', en: 'The second supply' },
      hint: {
        de: 'Es ist der letzte Pin von `IC8`, gegenüber von Pin 1.',
        en: 'It is the last pin of `IC8`, opposite pin 1.',
      },
      items: [
        {
          id: 'pin',
          label: {
            de: 'An welchem Pin bekommt `IC8` +12 V?',
            en: 'On which pin does `IC8` get +12 V?',
          },
          cell: pin(40, 21, { de: 'Das ist der Pin für +5 V.', en: 'That is the +5 V pin.' }),
        },
        {
          id: 'volts',
          label: { de: 'Miss dort die Spannung.', en: 'Measure the voltage there.' },
          cell: volts('IC8.40', 12),
        },
      ],
    },
  ],
} satisfies Worksheet;
