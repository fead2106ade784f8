import {
  integer,
  predict,
  probeLevel,
  quantity,
  type Cell,
  type Condition,
  type Worksheet,
} from '$lib/course';
import { QUESTIONS } from '../../circuit-conditions';
import { COMMAND_BENCH, ended, readSinceCommand, sent } from '../../command-conditions';
import { condition, PORTS, type Ports } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const SECTOR_READ = [sent('100xxxxx', 'READ SECTOR'), ended];

const notYetRead = (ports: Ports): Condition =>
  condition((situation) => !readSinceCommand(ports).holds(situation), {
    de: 'Seit dem Kommando ist schon zu viel gelesen. Sende `80` noch einmal.',
    en: 'Too much has been read since the command. Send `80` again.',
  });

const bothLines = (drq: 'H' | 'L', intrq: 'H' | 'L', when: Condition[]): Record<string, Cell> => ({
  drq: probeLevel(sameSignal('MP.E'), drq, { when: [...SECTOR_READ, ...when] }),
  intrq: probeLevel(sameSignal('MP.F'), intrq, { when: [...SECTOR_READ, ...when] }),
});

export default {
  id: '4.5.3.1',
  number: '4.5.3.1',
  title: { de: 'DRQ und INTRQ', en: 'DRQ and INTRQ' },
  stage: STAGES.circuit,
  start: COMMAND_BENCH,
  equipment: ['board', 'generator', 'drive A', 'controller', 'probe'],
  tasks: [
    {
      id: 'pace',
      title: { de: 'Wie viel Zeit bleibt?', en: 'How much time is there?' },
      hint: {
        de: 'Ein Bit dauert 1 s / 250 000 = 4 µs, ein Takt der CPU 0,5 µs.',
        en: 'A bit lasts 1 s / 250,000 = 4 µs, and a clock cycle of the CPU 0.5 µs.',
      },
      items: [
        {
          id: 'byte',
          label: { de: 'Zeit von einem Byte zum nächsten', en: 'Time from one byte to the next' },
          cell: predict(quantity(32, 'µs', 0.5), {
            traps: [
              [
                quantity(4, 'µs'),
                {
                  de: 'So lange dauert ein einzelnes Bit.',
                  en: 'That is how long a single bit lasts.',
                },
              ],
            ],
          }),
        },
        {
          id: 'clocks',
          label: {
            de: 'Takte der CPU in dieser Zeit, bei 2 MHz',
            en: 'CPU clock cycles in that time, at 2 MHz',
          },
          cell: predict(integer(64), {
            miss: {
              de: 'In jede Mikrosekunde passen zwei Takte.',
              en: 'Two clock cycles fit into each microsecond.',
            },
          }),
        },
      ],
    },
    {
      id: 'levels',
      title: { de: 'Wer löscht was?', en: 'What clears what?' },
      hint: {
        de: 'Miss Zeile für Zeile an `MP.E` und `MP.F`. Lesen heißt: Adresse einstellen, IOR kurz drücken. Mit `80` an `00C0` fängst du neu an.',
        en: 'Measure row by row at `MP.E` and `MP.F`. To read, set the address and tap IOR. Sending `80` to `00C0` starts afresh.',
      },
      columns: { drq: 'DRQ `MP.E`', intrq: 'INTRQ `MP.F`' },
      rows: [
        {
          id: 'sent',
          label: { de: '`80` nach `00C0` geschrieben', en: '`80` written to `00C0`' },
          cells: bothLines('H', 'H', [notYetRead(PORTS.data), notYetRead(PORTS.command)]),
        },
        {
          id: 'data',
          label: { de: 'dann `00C3` gelesen', en: 'then `00C3` read' },
          cells: bothLines('L', 'H', [readSinceCommand(PORTS.data), notYetRead(PORTS.command)]),
        },
        {
          id: 'status',
          label: { de: 'dann `00C0` gelesen', en: 'then `00C0` read' },
          cells: bothLines('L', 'L', [
            readSinceCommand(PORTS.data),
            readSinceCommand(PORTS.command),
          ]),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'DRQ gilt einem Byte, INTRQ einem ganzen Kommando. Sieh dir auch den Status nach deinem Versuch an.',
        en: 'DRQ is about a byte, INTRQ about a whole command. Look at the status after your experiment, too.',
      },
      items: [
        {
          id: 'count',
          label: {
            de: 'Ein Programm liest einen Sektor von 512 Bytes ohne Verlust. Wie oft geht DRQ auf H?',
            en: 'A program reads a sector of 512 bytes without losing any. How many times does DRQ go H?',
          },
          cell: predict(integer(512), {
            traps: [
              [
                integer(1),
                {
                  de: 'So war es bei dir, weil du kein Byte abgeholt hast.',
                  en: 'That is what you saw, because you did not fetch the bytes.',
                },
              ],
            ],
          }),
        },
        {
          id: 'success',
          label: {
            de: 'INTRQ ist H. Was weiß die CPU damit?',
            en: 'INTRQ is H. What does that tell the CPU?',
          },
          cell: oneOf('over', {
            good: [
              {
                de: 'Das Kommando ist ohne Fehler gelungen.',
                en: 'The command has succeeded without error.',
              },
              {
                de: 'Bei dir ging INTRQ auf H, obwohl 511 Bytes verloren waren.',
                en: 'INTRQ went H for you although 511 bytes had been lost.',
              },
            ],
            over: [{ de: 'Das Kommando ist zu Ende.', en: 'The command is over.' }],
            bad: [
              {
                de: 'Ein Fehler ist aufgetreten, der im Status steht.',
                en: 'There has been an error, which the status names.',
              },
              {
                de: 'INTRQ kommt auch nach einem gelungenen Kommando.',
                en: 'INTRQ also follows a command that went well.',
              },
            ],
          }),
        },
        {
          id: 'jumpers',
          label: {
            de: '`J2` und `J3` sind beide geschlossen. Was geschieht am Ende eines Kommandos?',
            en: '`J2` and `J3` are both closed. What happens when a command ends?',
          },
          cell: oneOf('both', {
            both: [
              {
                de: 'RST 5.5 und RST 6.5 werden zugleich angefordert.',
                en: 'RST 5.5 and RST 6.5 are requested together.',
              },
            ],
            split: [
              {
                de: 'DRQ fordert RST 5.5 an, INTRQ dagegen RST 6.5.',
                en: 'DRQ requests RST 5.5, while INTRQ requests RST 6.5.',
              },
              {
                de: 'DRQ führt zu keiner der Brücken.',
                en: 'DRQ does not lead to any of the jumpers.',
              },
            ],
            none: [
              { de: 'Die Anforderungen heben sich auf.', en: 'The requests cancel out.' },
              {
                de: 'Beide Brücken geben denselben Pegel weiter.',
                en: 'Both jumpers pass on the same level.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
