import { integer, predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { pointedAt } from '../figure-cells';

/** By their numbers in the assembly list. */
const PARTS = {
  1: {
    de: 'Teil 1 ist die bestückte Leiterplatte.',
    en: 'Part 1 is the circuit board with its parts.',
  },
  2: { de: 'Teil 2 ist der Griff.', en: 'Part 2 is the handle.' },
  3: { de: 'Teil 3 ist die Frontplatte.', en: 'Part 3 is the front panel.' },
  4: {
    de: 'Teil 4 ist der Frontverbinder zwischen Platine und Frontplatte.',
    en: 'Part 4 is the bracket between board and panel.',
  },
  5: { de: 'Teil 5 ist die Messerleiste zum Bus.', en: 'Part 5 is the connector to the bus.' },
  12: {
    de: 'Teil 12 sind die Schaftschrauben für den Baugruppenträger.',
    en: 'Part 12 is the pair of captive screws for the rack.',
  },
};

export default {
  id: 'a4',
  number: 'A4',
  title: { de: 'Der Zusammenbau', en: 'Assembly' },
  stage: STAGES.building,
  start: BENCHES.bare,
  equipment: [],
  tasks: [
    {
      id: 'parts',
      title: { de: 'Tippe auf das beschriebene Teil', en: 'Tap the part described' },
      hint: {
        de: 'Links ist vorn, rechts liegt der Bus. Die gestrichelten Linien zeigen, was woran geschraubt wird.',
        en: 'The front is on the left and the bus on the right. The dashed lines show what is screwed to what.',
      },
      items: [
        {
          id: 'connector',
          label: {
            de: 'Es führt Versorgung, Adressen und Daten auf die Karte.',
            en: 'It brings supply, addresses and data on to the card.',
          },
          cell: pointedAt('5', PARTS),
        },
        {
          id: 'bracket',
          label: {
            de: 'Es hält Platine und Frontplatte im rechten Winkel zusammen.',
            en: 'It holds board and panel together at a right angle.',
          },
          cell: pointedAt('4', PARTS),
        },
        {
          id: 'screws',
          label: {
            de: 'Sie sichern den Einschub im Baugruppenträger.',
            en: 'They secure the module in the rack.',
          },
          cell: pointedAt('12', PARTS),
        },
        {
          id: 'handle',
          label: {
            de: 'Daran ziehst du den Einschub heraus.',
            en: 'You pull the module out by it.',
          },
          cell: pointedAt('2', PARTS),
        },
      ],
    },
    {
      id: 'fixings',
      title: { de: 'Schrauben und Kontakte', en: 'Screws and contacts' },
      hint: {
        de: 'Die Leiste hat zwei gleich lange Reihen. Und Lötzinn ist weich: Es soll leiten, nicht tragen.',
        en: 'The connector has two rows of equal length. And solder is soft: it is there to conduct, not to bear loads.',
      },
      items: [
        {
          id: 'row',
          label: {
            de: 'Wie viele Kontakte hat jede Reihe der Messerleiste?',
            en: 'How many contacts are in each row of the bus connector?',
          },
          cell: predict(integer(32)),
        },
        {
          id: 'first',
          label: {
            de: 'Wie befestigst du die Messerleiste?',
            en: 'How do you fix the bus connector?',
          },
          cell: oneOf('screw', {
            solder: [
              { de: 'Erst löten, dann festschrauben', en: 'Solder it, then screw it down' },
              {
                de: 'Das Anziehen verschiebt die Leiste und setzt die Lötstellen unter mechanische Spannung.',
                en: 'Tightening shifts the connector and strains the joints.',
              },
            ],
            screw: [{ de: 'Erst festschrauben, dann löten', en: 'Screw it down, then solder it' }],
            only: [
              {
                de: 'Nur löten, 64 Lötstellen halten genug',
                en: 'Only solder it; 64 joints hold well enough',
              },
              {
                de: 'Dann zerrt jedes Stecken an den Lötstellen, bis eine reißt.',
                en: 'Then every insertion tugs at the joints until one cracks.',
              },
            ],
          }),
        },
        {
          id: 'washer',
          label: {
            de: 'Wozu dient die Federscheibe unter der Mutter?',
            en: 'What is the spring washer under the nut for?',
          },
          cell: oneOf('tension', {
            tension: [
              {
                de: 'Sie hindert die Mutter daran, sich zu lösen',
                en: 'It keeps the nut from working loose',
              },
            ],
            insulate: [
              {
                de: 'Sie isoliert die Schraube von den Leiterbahnen',
                en: 'It insulates the screw from the tracks',
              },
              { de: 'Sie ist aus Stahl und leitet.', en: 'It is made of steel and conducts.' },
            ],
            length: [
              { de: 'Sie verkürzt die Schraube', en: 'It shortens the screw' },
              {
                de: 'Dafür täte es eine flache Scheibe. Diese ist gewölbt.',
                en: 'A flat washer would do for that. This one is curved.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
