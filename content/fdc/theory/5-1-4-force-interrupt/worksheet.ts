import { byte, done, level, predict, quantity, type Worksheet } from '$lib/course';
import { SECOND } from '$lib/sim/time';
import { QUESTIONS } from '../../circuit-conditions';
import {
  COMMAND_BENCH,
  ended,
  isBusy,
  leverOpen,
  readSinceCommand,
  request,
  sent,
} from '../../command-conditions';
import { condition, PORTS, writesTo } from '../../conditions';
import { LOADED } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

/** A search that can count index pulses is over within a second. */
const LONGER_THAN_ANY_SEARCH = 2 * SECOND;

const overdue = condition(
  (situation) =>
    situation.now - (writesTo(situation, PORTS.command).at(-1)?.at ?? Infinity) >
    LONGER_THAN_ANY_SEARCH,
  {
    de: 'Das Kommando läuft noch keine zwei Sekunden.',
    en: 'The command has not yet run for two seconds.',
  },
);

const STATUS_READ = readSinceCommand(PORTS.command);
const READING = { where: ['address', 'key IOR', 'controller'] };

export default {
  id: '5.1.4',
  number: '5.1.4',
  title: { de: 'Gruppe IV: FORCE INTERRUPT', en: 'Group IV: FORCE INTERRUPT' },
  stage: STAGES.commands,
  start: COMMAND_BENCH,
  equipment: ['inside', 'generator', 'drive A', 'controller'],
  tasks: [
    {
      id: 'abort',
      title: { de: 'Ein Kommando, das nie endet', en: 'A command that never ends' },
      ordered: true,
      hint: {
        de: 'Öffne zuerst den Hebel. RESTORE mit V = 1 ist `04`, FORCE INTERRUPT ohne Bedingung `D0`.',
        en: 'Open the lever first. RESTORE with V = 1 is `04`, and FORCE INTERRUPT with no condition is `D0`.',
      },
      items: [
        {
          id: 'stuck',
          label: {
            de: 'Öffne den Hebel, sende RESTORE mit V = 1 und warte zwei Sekunden.',
            en: 'Open the lever, send RESTORE with V = 1 and wait two seconds.',
          },
          cell: done([leverOpen, sent('0000x1xx', 'RESTORE (V = 1)'), isBusy, overdue], {
            where: ['drive A'],
          }),
        },
        {
          id: 'cause',
          label: {
            de: 'Warum gibt der Controller nicht auf?',
            en: 'Why does the controller not give up?',
          },
          cell: oneOf('index', {
            home: [
              { de: 'Er findet die Spur 0 nicht.', en: 'It cannot find track 0.' },
              { de: 'Bit 2 des Status meldet sie.', en: 'Bit 2 of the status reports it.' },
            ],
            index: [
              {
                de: 'Er zählt Indeximpulse, und es kommen keine.',
                en: 'It counts index pulses, and none come.',
              },
            ],
            drq: [
              {
                de: 'Er wartet darauf, dass die CPU ein Byte abholt.',
                en: 'It is waiting for the CPU to fetch a byte.',
              },
              { de: 'In Gruppe I gibt es kein DRQ.', en: 'There is no DRQ in group I.' },
            ],
          }),
        },
        {
          id: 'free',
          label: {
            de: 'Sende FORCE INTERRUPT mit allen I-Bits auf 0.',
            en: 'Send FORCE INTERRUPT with all the I bits at 0.',
          },
          cell: done([sent('11010000', '`D0`'), ended]),
        },
        {
          id: 'intrq',
          label: {
            de: 'Welchen Pegel hat INTRQ danach?',
            en: 'What is the level of INTRQ afterwards?',
          },
          cell: predict(level('L'), {
            miss: {
              de: 'Du hast keinen Interrupt bestellt. Sieh in der Anzeige FD1793 nach.',
              en: 'You have not asked for an interrupt. Look at the FD1793 panel.',
            },
            where: ['controller'],
          }),
        },
      ],
    },
    {
      id: 'events',
      title: { de: 'Interrupts auf Bestellung', en: 'Interrupts on request' },
      ordered: true,
      hint: {
        de: 'Die Wörter sind `D1`, `D4`, `D8` und `D0`. Den Status liest du mit Adresse `00C0` und einem Druck auf IOR. Für `D1` muss der Hebel beim Senden offen sein.',
        en: 'The words are `D1`, `D4`, `D8` and `D0`. Read the status with address `00C0` and a tap on IOR. For `D1` the lever must be open when you send it.',
      },
      items: [
        {
          id: 'ready',
          label: {
            de: 'Bestelle einen Interrupt für den Wechsel auf „bereit“. Schließe dann den Hebel.',
            en: 'Ask for an interrupt when the drive becomes ready. Then close the lever.',
          },
          cell: done(
            [sent('110100x1', 'FORCE INTERRUPT (I0 = 1)'), ...LOADED, request('intrq', 'H')],
            { where: ['drive A'] },
          ),
        },
        {
          id: 'index',
          label: {
            de: 'Bestelle einen für jeden Indeximpuls. Lies mit IOR den Status und sieh, wie INTRQ wiederkommt.',
            en: 'Ask for one at each index pulse. Read the status with IOR and see INTRQ come back.',
          },
          cell: done(
            [sent('110101xx', 'FORCE INTERRUPT (I2 = 1)'), STATUS_READ, request('intrq', 'H')],
            READING,
          ),
        },
        {
          id: 'now',
          label: {
            de: 'Bestelle einen sofortigen und versuche, ihn durch Lesen des Status zu löschen.',
            en: 'Ask for an immediate one, and try to clear it by reading the status.',
          },
          cell: done(
            [sent('11011xxx', 'FORCE INTERRUPT (I3 = 1)'), STATUS_READ, request('intrq', 'H')],
            READING,
          ),
        },
        {
          id: 'clear',
          label: {
            de: 'Sende `D0` und lies den Status noch einmal.',
            en: 'Send `D0` and read the status once more.',
          },
          cell: done([sent('11010000', '`D0`'), request('intrq', 'L')], READING),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Beim Herausnehmen fällt LWREADY, beim Einlegen steigt es. Eine Umdrehung gibt einen Indeximpuls.',
        en: 'LWREADY falls when a diskette is taken out and rises when one is put in. A revolution gives one index pulse.',
      },
      items: [
        {
          id: 'change',
          label: {
            de: 'Welches Wort meldet sowohl das Herausnehmen als auch das Einlegen einer Diskette, und sonst nichts?',
            en: 'Which word reports both the removal and the insertion of a diskette, and nothing else?',
          },
          cell: predict(byte(0xd3), {
            miss: {
              de: 'Es dürfen mehrere I-Bits zugleich gesetzt sein.',
              en: 'Several I bits may be set at once.',
            },
          }),
        },
        {
          id: 'speed',
          label: {
            de: 'Nach `D4` zählt ein Programm in 10 s genau 49 Interrupts. Wie schnell dreht sich die Diskette?',
            en: 'After `D4` a program counts exactly 49 interrupts in 10 s. How fast is the diskette turning?',
          },
          cell: predict(quantity(294, '1/min', 1), {
            miss: {
              de: 'Rechne die 10 s auf eine Minute hoch.',
              en: 'Scale the 10 s up to a minute.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
