import { program, type Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { PRACTICE_BENCH } from '../benches';

export default {
  id: '5.1.2.1',
  number: '5.1.2.1',
  title: { de: 'Einen Sektor schreiben', en: 'Writing a sector' },
  stage: STAGES.programming,
  start: PRACTICE_BENCH,
  equipment: ['editor', 'drive A', 'controller'],
  tasks: [
    {
      id: 'polling',
      title: { de: 'Mit Statusabfrage', en: 'By polling' },
      hint: {
        de: 'Nach `IN STATUS` schiebt ein `RRC` das Bit BUSY ins Carry, ein zweites DRQ; `JNC` springt, wenn das Bit 0 war. Ein Byte sendest du mit `MOV A,M`, `OUT DATA` und `INX H`.',
        en: 'After `IN STATUS`, one `RRC` moves BUSY into the carry and a second one DRQ; `JNC` jumps if the bit was 0. To send a byte: `MOV A,M`, `OUT DATA` and `INX H`.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Schreibe die 256 Bytes ab `E800` in Sektor 4 der Spur 7, Seite 1, in einfacher Dichte.',
            en: 'Write the 256 bytes from `E800` to sector 4 of track 7, side 1, in single density.',
          },
          cell: program(
            { de: 'Schreiben mit Abfrage', en: 'Write by polling' },
            'write-polling.asm',
          ),
        },
        {
          id: 'late',
          label: {
            de: 'Mitten im Sektor kommt ein Byte zu spät. Was tut der Controller?',
            en: 'In the middle of the sector a byte comes too late. What does the controller do?',
          },
          cell: {
            ...oneOf('zero', {
              turn: [
                {
                  de: 'Er wartet eine Umdrehung und schreibt an derselben Stelle weiter.',
                  en: 'It waits for one revolution and goes on writing at the same place.',
                },
                {
                  de: 'Er kann nur am Anfang eines Datenfelds einsetzen.',
                  en: 'It can only begin at the start of a data field.',
                },
              ],
              abort: [
                { de: 'Er bricht sofort ab.', en: 'It gives up at once.' },
                {
                  de: 'Das tut er nur, wenn schon das erste Byte fehlt.',
                  en: 'It does that only if the very first byte is missing.',
                },
              ],
              zero: [
                {
                  de: 'Er schreibt `00`, setzt LOST DATA und macht weiter.',
                  en: 'It writes `00`, sets LOST DATA and carries on.',
                },
              ],
            }),
            hint: {
              de: 'Die Diskette dreht sich weiter, und an die Stelle muss irgendetwas geschrieben werden.',
              en: 'The diskette goes on turning, and something has to be written in that place.',
            },
          },
        },
      ],
    },
    {
      id: 'waiting',
      title: { de: 'Mit dem Warteport', en: 'With the wait port' },
      hint: {
        de: 'Erst `OUT COMMAND`, dann `EI`. Die Schleife hat fünf Befehle: `MOV A,M`, `OUT WAIT`, `OUT DATA`, `INX H` und ein `JMP` zurück.',
        en: 'First `OUT COMMAND`, then `EI`. The loop has five instructions: `MOV A,M`, `OUT WAIT`, `OUT DATA`, `INX H` and a `JMP` back.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Schreibe die 512 Bytes ab `E800` in Sektor 4 der Spur 7, Seite 0, in doppelter Dichte.',
            en: 'Write the 512 bytes from `E800` to sector 4 of track 7, side 0, in double density.',
          },
          cell: program(
            { de: 'Schreiben mit Warteport', en: 'Write with the wait port' },
            'write-waiting.asm',
          ),
        },
        {
          id: 'end',
          label: {
            de: 'Zieh in Gedanken die Brücke `J2` ab. Was wird aus diesem Programm?',
            en: 'Imagine that jumper `J2` is taken off. What becomes of this program?',
          },
          cell: {
            ...oneOf('interrupt', {
              interrupt: [
                {
                  de: 'Der Sektor wird geschrieben, aber die Schleife endet nie.',
                  en: 'The sector is written, but the loop never ends.',
                },
              ],
              fast: [
                {
                  de: 'Die CPU wartet nicht mehr und schickt die Bytes viel zu schnell.',
                  en: 'The CPU no longer waits, and sends the bytes much too fast.',
                },
                {
                  de: 'READY läuft über `J1`, nicht über `J2`.',
                  en: 'READY goes through `J1`, not `J2`.',
                },
              ],
              nothing: [
                { de: 'Es läuft wie vorher.', en: 'It runs as before.' },
                {
                  de: 'Die Schleife zählt nicht. Was holt die CPU aus ihr heraus?',
                  en: 'The loop does not count. What takes the CPU out of it?',
                },
              ],
            }),
            hint: {
              de: '`J2` führt INTRQ zu RST 5.5. Zum Warte-Flip-Flop kommt INTRQ auch ohne sie.',
              en: '`J2` takes INTRQ to RST 5.5. INTRQ reaches the wait flip-flop without it.',
            },
          },
        },
      ],
    },
  ],
} satisfies Worksheet;
