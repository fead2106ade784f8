import {
  byte,
  type Cell,
  done,
  integer,
  predict,
  quantity,
  scopeReading,
  type Worksheet,
} from '$lib/course';
import { US } from '$lib/sim/time';
import { after } from '../../benches';
import { condition } from '../../conditions';
import { A_SELECTED, LOADED, motorAtSpeed } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const reading = condition(({ drives }) => drives.A.mechanism.head === 'reading', {
  de: 'Unter dem Kopf ist nichts aufgezeichnet. Lege eine formatierte Diskette ein.',
  en: 'Nothing is recorded under the head. Put in a formatted diskette.',
});
const READING = [...LOADED, ...A_SELECTED, motorAtSpeed, reading];

const distance = (microseconds: number): Cell =>
  scopeReading(sameSignal('MP.B'), quantity(microseconds, 'µs', 0.8), {
    when: READING,
    period: 8 * US,
  });

export default {
  id: '8.2',
  number: '8.2',
  title: { de: 'FM und MFM', en: 'FM and MFM' },
  stage: STAGES.recording,
  start: after('setup bench', 'disk A formatted'),
  equipment: ['board', 'surface', 'generator', 'drive A', 'scope'],
  tasks: [
    {
      id: 'clocks',
      title: {
        de: 'Wie viele Taktimpulse hat das Byte?',
        en: 'How many clock pulses does the byte have?',
      },
      hint: {
        de: 'Tippe das Byte oben als erstes Byte ein und zähle die blauen Impulse, bei MFM nur in der linken Hälfte.',
        en: 'Type it in above as the first byte and count the blue pulses, for MFM only in the left half.',
      },
      corner: 'Byte',
      columns: { fm: 'FM', mfm: 'MFM' },
      rows: [
        { id: 'd2', label: '`D2`', cells: { fm: predict(integer(8)), mfm: predict(integer(1)) } },
        { id: 'c3', label: '`C3`', cells: { fm: '8', mfm: predict(integer(3)) } },
        { id: 'ff', label: '`FF`', cells: { fm: predict(integer(8)), mfm: predict(integer(0)) } },
      ],
    },
    {
      id: 'measure',
      title: { de: 'Die Impulse an `MP.B`', en: 'The pulses at `MP.B`' },
      hint: {
        de: 'Setze CH1 auf `MP.B`, stelle 5 µs pro Teilung ein und triggere auf die fallende Flanke. Mit SINGLE steht das Bild still.',
        en: 'Put CH1 on `MP.B`, set 5 µs a division and trigger on the falling edge. SINGLE holds the picture still.',
      },
      items: [
        {
          id: 'run',
          label: {
            de: 'Wähle Laufwerk A und Seite 1: Stelle Adresse `00C4` und Daten `09` ein und schalte AUTO ein.',
            en: 'Select drive A and side 1: set address `00C4` and data `09`, and switch AUTO on.',
          },
          cell: done(READING, { where: ['address', 'data', 'repeat'] }),
        },
        {
          id: 'shortest',
          label: { de: 'Kürzester Abstand zweier Impulse', en: 'Shortest interval between pulses' },
          cell: distance(4),
        },
        {
          id: 'longest',
          label: { de: 'Längster Abstand', en: 'Longest interval' },
          cell: distance(8),
        },
        {
          id: 'which',
          label: {
            de: 'Welcher Abstand beweist, dass dies MFM ist?',
            en: 'Which interval proves that this is MFM?',
          },
          cell: oneOf('six', {
            four: ['4 µs', { de: 'Den hat FM bei jeder 1.', en: 'FM has that one at every 1.' }],
            six: ['6 µs'],
            eight: ['8 µs', { de: 'Den hat FM bei jeder 0.', en: 'FM has that one at every 0.' }],
          }),
        },
      ],
    },
    {
      id: 'sync',
      title: { de: 'Die Sync-Bytes', en: 'The sync bytes' },
      hint: {
        de: 'Öffne in der Ansicht „Oberfläche“ eine Spur, tippe in der obersten Zeile auf das violette Feld und dann auf ein Byte.',
        en: 'In the “Surface” view, open a track, tap the violet field in the top row and then a byte.',
      },
      items: [
        {
          id: 'index',
          label: {
            de: 'Welches Byte mit fehlendem Takt steht vor der Indexmarke `FC`?',
            en: 'Which byte with a missing clock comes before the index mark `FC`?',
          },
          cell: predict(byte(0xc2), {
            where: ['surface'],
            traps: [
              [
                byte(0xa1),
                {
                  de: '`A1` steht vor den ID- und Datenmarken.',
                  en: '`A1` comes before the ID and data marks.',
                },
              ],
            ],
          }),
        },
        {
          id: 'file',
          label: {
            de: 'Eine Datei enthält die Bytes `A1 A1 A1 FE`. Was geschieht?',
            en: 'A file contains the bytes `A1 A1 A1 FE`. What happens?',
          },
          cell: oneOf('nothing', {
            nothing: [
              {
                de: 'Nichts, denn sie haben alle ihre Takte.',
                en: 'Nothing, because they have all their clocks.',
              },
            ],
            id: [
              {
                de: 'Der Controller hält sie für den Anfang eines ID-Feldes.',
                en: 'The controller takes them for the beginning of an ID field.',
              },
              {
                de: 'Vergleiche die beiden `A1` im Bild.',
                en: 'Compare the two `A1` in the figure.',
              },
            ],
            refused: [
              { de: 'MINI-DOS kann sie nicht speichern.', en: 'MINI-DOS cannot save it.' },
              {
                de: 'In einem Datenfeld ist jedes Byte erlaubt.',
                en: 'Any byte is allowed in a data field.',
              },
            ],
          }),
        },
        {
          id: 'time',
          label: {
            de: 'Wie lange dauert ein Byte in MFM?',
            en: 'How long does a byte take in MFM?',
          },
          cell: predict(quantity(32, 'µs', 1), {
            traps: [[quantity(64, 'µs', 1), { de: 'Das gilt für FM.', en: 'That is for FM.' }]],
            hint: { de: 'Acht Bits zu je 4 µs.', en: 'Eight bits of 4 µs each.' },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
