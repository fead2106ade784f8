import {
  done,
  integer,
  level,
  port,
  predict,
  probeLevel,
  type Cell,
  type Condition,
  type Worksheet,
} from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS, lastWrite } from '../../circuit-conditions';
import {
  addressing,
  condition,
  held,
  notHeld,
  numbered,
  ON_THE_BUS,
  PORTS,
} from '../../conditions';
import { selected } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const NUMBER = 0x6;
const CONTROL_PORT = [0x64, 0x67] as const;
const SPARE_BLOCK = [0x6c, 0x6f] as const;

const RENUMBERED = [...ON_THE_BUS, numbered(NUMBER)];
const atControlPort = addressing(CONTROL_PORT, {
  de: 'dem Steuerport der Karte 6X',
  en: 'the control port of card 6X',
});
const memoryWrite = condition(({ generator }) => generator.held.includes('MEMW'), {
  de: 'Die Taste MEMW ist nicht gedrückt.',
  en: 'The MEMW key is not down.',
});
const highByteSet = condition(({ generator }) => generator.address > 0xff, {
  de: 'Die oberen beiden Adressstellen sind noch 00.',
  en: 'The upper two digits of the address are still 00.',
});

const cardSelect = (right: 'H' | 'L', ...when: Condition[]): Cell =>
  probeLevel(sameSignal('IC2.6'), right, { when: [...RENUMBERED, ...when] });

export default {
  id: '4.1',
  number: '4.1',
  title: { de: 'Vergleicher und Dekoder', en: 'Comparator and decoder' },
  stage: STAGES.circuit,
  start: after('setup bench', 'address 00C4', 'data 01'),
  equipment: ['board', 'generator', 'drive A', 'probe'],
  tasks: [
    {
      id: 'move',
      title: { de: 'Die Karte bekommt eine neue Nummer', en: 'The card gets a new number' },
      hint: {
        de: '6 ist binär 0110, und ON bedeutet 0. Die untere Hex-Ziffer der Ports bleibt, wie sie war.',
        en: '6 is 0110 in binary, and ON means 0. The lower hex digit of the ports stays as it was.',
      },
      items: [
        {
          id: 'number',
          label: {
            de: 'Stelle mit `SA4` bis `SA7` die Nummer 6X ein.',
            en: 'Set the number 6X with `SA4` to `SA7`.',
          },
          cell: done([numbered(NUMBER)], { where: ['SA4', 'SA5', 'SA6', 'SA7'] }),
        },
        {
          id: 'port',
          label: {
            de: 'Eine der neuen Adressen des Steuerports',
            en: 'One of the new addresses of the control port',
          },
          cell: predict(port(...CONTROL_PORT), {
            traps: [
              [
                port(...PORTS.control),
                { de: 'Dort antwortet jetzt niemand mehr.', en: 'Nothing answers there any more.' },
              ],
            ],
            miss: {
              de: 'A7 bis A4 sind 0110, A3 und A2 sind 01.',
              en: 'A7 to A4 are 0110, and A3 and A2 are 01.',
            },
          }),
        },
        {
          id: 'select',
          label: {
            de: 'Schreibe `01` dorthin, sodass die LED von Laufwerk A leuchtet.',
            en: 'Write `01` there, so that the LED of drive A lights.',
          },
          cell: done([numbered(NUMBER), lastWrite(CONTROL_PORT, 0x01, 0x01), selected('A')], {
            where: ['address', 'key IOW'],
          }),
        },
      ],
    },
    {
      id: 'ignored',
      title: { de: 'Ist die Karte ausgewählt?', en: 'Is the card selected?' },
      hint: {
        de: 'Halte die genannte Taste mit HOLD fest, und nur diese. Miss an `IC2.6`.',
        en: 'Use HOLD to latch the key named in the row, and no other. Measure at `IC2.6`.',
      },
      columns: { expected: { de: 'Erwartet', en: 'Expected' }, measured: '`IC2.6`' },
      rows: [
        {
          id: 'memory',
          label: '`0064`, MEMW',
          cells: {
            expected: predict(level('L'), {
              miss: {
                de: 'Das ist ein Zugriff auf den Speicher.',
                en: 'That is an access to memory.',
              },
            }),
            measured: cardSelect('L', atControlPort, memoryWrite, notHeld('IOW'), notHeld('IOR')),
          },
        },
        {
          id: 'high-byte',
          label: '`FF64`, IOW',
          cells: {
            expected: predict(level('H'), {
              miss: {
                de: 'A8 bis A15 kommen auf der Karte gar nicht an.',
                en: 'A8 to A15 do not even reach the card.',
              },
            }),
            measured: cardSelect('H', atControlPort, highByteSet, held('IOW')),
          },
        },
        {
          id: 'spare',
          label: '`006F`, IOW',
          cells: {
            expected: predict(level('H'), {
              miss: {
                de: 'Der Vergleicher sieht nur A4 bis A7.',
                en: 'The comparator sees only A4 to A7.',
              },
            }),
            measured: cardSelect(
              'H',
              addressing(SPARE_BLOCK, {
                de: 'dem vierten Block der Karte 6X',
                en: 'the fourth block of card 6X',
              }),
              held('IOW'),
            ),
          },
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Jede Adressleitung, die ein Baustein nicht auswertet, verdoppelt die Zahl seiner Adressen.',
        en: 'Each address line that a circuit ignores doubles the number of its addresses.',
      },
      items: [
        {
          id: 'cards',
          label: {
            de: 'Wie viele solcher Karten passen in die 256 Ports?',
            en: 'How many such cards fit in the 256 ports?',
          },
          cell: predict(integer(16), {
            miss: {
              de: 'Zähle die Stellungen von vier Schaltern.',
              en: 'Count the settings of four switches.',
            },
          }),
        },
        {
          id: 'free',
          label: {
            de: '`/Y3` ist unbenutzt. Darf eine andere Karte die Ports `6C` bis `6F` haben?',
            en: '`/Y3` is unused. May another card have the ports `6C` to `6F`?',
          },
          cell: oneOf('driver', {
            yes: [
              {
                de: 'Ja, denn dort hängt auf dieser Karte kein Baustein.',
                en: 'Yes, since no circuit on this card is attached there.',
              },
              {
                de: 'Was hast du bei `006F` gemessen, und wohin führt dieses Signal noch?',
                en: 'What did you measure at `006F`, and where else does that signal go?',
              },
            ],
            driver: [
              {
                de: 'Nein, der Bustreiber dieser Karte wird auch dort freigegeben.',
                en: "No, this card's bus driver is enabled there too.",
              },
            ],
            mirror: [
              {
                de: 'Nein, dort antwortet noch einmal der Controller.',
                en: 'No, the controller answers there a second time.',
              },
              { de: 'Der Controller hängt nur an `/Y0`.', en: 'The controller is on `/Y0` only.' },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
