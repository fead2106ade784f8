import {
  bit,
  done,
  integer,
  level,
  predict,
  probeLevel,
  type Cell,
  type Worksheet,
} from '$lib/course';
import { A_SELECTED_BENCH, QUESTIONS } from '../../circuit-conditions';
import { holds, sent } from '../../command-conditions';
import { addressing, held, notHeld, PORTS } from '../../conditions';
import { registerContents, REGISTERS } from '../../controller-cells';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const READING_STATUS = [
  addressing(PORTS.command, {
    de: 'den Registern für Kommando und Status',
    en: 'the command and status registers',
  }),
  notHeld('IOW'),
  held('IOR'),
];

const selection = (a1: 0 | 1, a0: 0 | 1, strobe: 'write' | 'read'): Record<string, Cell> => {
  const address = {
    miss: {
      de: 'A1 und A0 sind die beiden untersten Bits der Portadresse.',
      en: 'A1 and A0 are the two lowest bits of the port address.',
    },
  };
  const direction = {
    miss: {
      de: 'OUT schreibt, IN liest. Nur einer der beiden Eingänge ist aktiv, also L.',
      en: 'OUT writes and IN reads. Only one of the two inputs is active, that is, at L.',
    },
  };
  return {
    a1: predict(bit(a1), address),
    a0: predict(bit(a0), address),
    we: predict(level(strobe === 'write' ? 'L' : 'H'), direction),
    re: predict(level(strobe === 'read' ? 'L' : 'H'), direction),
  };
};

export default {
  id: '4.5.1',
  number: '4.5.1',
  title: { de: 'Fünf Register an vier Adressen', en: 'Five registers at four addresses' },
  stage: STAGES.circuit,
  start: A_SELECTED_BENCH,
  equipment: ['board', 'generator', 'display', 'drive A', 'controller', 'probe'],
  tasks: [
    {
      id: 'select',
      title: { de: 'Was liegt an den Pins?', en: 'What is on the pins?' },
      hint: {
        de: 'Schreibe die letzte Ziffer der Adresse binär: 2 ist 10. Bei OUT ist `/WE` L, bei IN `/RE`.',
        en: 'Write the last digit of the address in binary: 2 is 10. `/WE` is L for OUT, and `/RE` for IN.',
      },
      columns: { a1: 'A1', a0: 'A0', we: '`/WE`', re: '`/RE`' },
      rows: [
        { id: 'sector', label: '`OUT 0C2H`', cells: selection(1, 0, 'write') },
        { id: 'track', label: '`IN 0C1H`', cells: selection(0, 1, 'read') },
        { id: 'status', label: '`IN 0C0H`', cells: selection(0, 0, 'read') },
      ],
    },
    {
      id: 'track',
      title: { de: 'Eine falsche Spurnummer', en: 'A wrong track number' },
      ordered: true,
      hint: {
        de: 'Adresse `00C1`, Daten `14`, IOW. Zum Lesen rastest du IOR mit HOLD ein.',
        en: 'Address `00C1`, data `14`, IOW. To read, latch IOR with HOLD.',
      },
      items: [
        {
          id: 'write',
          label: { de: 'Schreibe `14` ins Spurregister.', en: 'Write `14` to the track register.' },
          cell: done([holds('track', 0x14)], { where: ['address', 'data', 'key IOW'] }),
        },
        {
          id: 'read',
          label: { de: 'Lies es über den Bus zurück.', en: 'Read it back over the bus.' },
          cell: registerContents(REGISTERS.track, '14', [holds('track', 0x14)]),
        },
        {
          id: 'head',
          label: {
            de: 'Über welcher Spur steht der Kopf jetzt?',
            en: 'Which track is the head over now?',
          },
          cell: predict(integer(0), {
            miss: {
              de: 'Lass das Register beiseite. Sieh am Laufwerk nach, wo der Kopf wirklich ist.',
              en: 'Never mind the register. Look at the drive to see where the head really is.',
            },
            where: ['drive A'],
          }),
        },
      ],
    },
    {
      id: 'shared',
      title: { de: 'Zwei Register an C0', en: 'Two registers at C0' },
      ordered: true,
      hint: {
        de: 'Löse erst IOR. Dann Adresse `00C0`, Daten `D0`, IOW. Danach IOR wieder einrasten und eingerastet lassen.',
        en: 'Release IOR first. Then address `00C0`, data `D0`, IOW. After that latch IOR again and leave it down.',
      },
      items: [
        {
          id: 'write',
          label: {
            de: 'Schreibe `D0` nach `00C0`. Dieses Kommando setzt nichts in Bewegung.',
            en: 'Write `D0` to `00C0`. This command sets nothing in motion.',
          },
          cell: done([sent('11010000', '`D0`')], { where: ['address', 'data', 'key IOW'] }),
        },
        {
          id: 'read',
          label: { de: 'Lies jetzt von `00C0`.', en: 'Now read from `00C0`.' },
          cell: registerContents(REGISTERS.status, 'xxx00xx0', [sent('11010000', '`D0`')]),
        },
        {
          id: 'cs',
          label: {
            de: '`/CS` an `IC8.3`, während du liest',
            en: '`/CS` at `IC8.3` while you read',
          },
          cell: probeLevel(sameSignal('IC8.3'), 'L', { when: READING_STATUS }),
        },
        {
          id: 'we',
          label: {
            de: '`/WE` an `IC8.2`, während du liest',
            en: '`/WE` at `IC8.2` while you read',
          },
          cell: probeLevel(sameSignal('IC8.2'), 'H', { when: READING_STATUS }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Denke an die Richtung jedes Registers und daran, wie die Bits auf der Diskette liegen.',
        en: "Think of each register's direction, and of how the bits lie on the diskette.",
      },
      items: [
        {
          id: 'recall',
          label: {
            de: 'Ein Programm will später wissen, welches Kommando es gegeben hat. Was tut es?',
            en: 'A program will later need to know which command it gave. What does it do?',
          },
          cell: oneOf('ram', {
            ram: [{ de: 'Es merkt sich das Wort im RAM.', en: 'It keeps the word in RAM.' }],
            port: [
              {
                de: 'Es liest das Wort von Port C0 zurück.',
                en: 'It reads the word back from port C0.',
              },
              {
                de: 'Das hast du eben versucht. Kam `D0` heraus?',
                en: 'You have just tried that. Did `D0` come out?',
              },
            ],
            data: [
              {
                de: 'Es liest das Datenregister, dort liegt eine Kopie.',
                en: 'It reads the data register, which has a copy.',
              },
              {
                de: 'Sieh nach: Das Datenregister hat sich nicht geändert.',
                en: 'Have a look: the data register has not changed.',
              },
            ],
          }),
        },
        {
          id: 'buffer',
          label: {
            de: 'Warum gibt es neben dem Schieberegister noch ein Datenregister?',
            en: 'Why is there a data register as well as the shift register?',
          },
          cell: oneOf('time', {
            sector: [
              {
                de: 'Es sammelt einen ganzen Sektor, bis die CPU Zeit für ihn hat.',
                en: 'It collects a whole sector until the CPU has time for it.',
              },
              { de: 'Es fasst acht Bit.', en: 'It holds eight bits.' },
            ],
            sides: [
              {
                de: 'Jede Diskettenseite braucht ein eigenes Register.',
                en: 'Each side of the diskette needs a register of its own.',
              },
              { de: 'Es arbeitet immer nur ein Kopf.', en: 'Only one head works at a time.' },
            ],
            time: [
              {
                de: 'Es hält ein Byte fest, während das nächste einläuft.',
                en: 'It holds one byte while the next is coming in.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
