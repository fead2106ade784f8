import { integer, predict, program, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { COMPUTER_WITH_DISKETTE } from '../benches';

export default {
  id: '5.1.3.1',
  number: '5.1.3.1',
  title: { de: 'Eine Spur schreiben', en: 'Writing a track' },
  stage: STAGES.programming,
  start: after(COMPUTER_WITH_DISKETTE, 'poke F700 E5'),
  equipment: ['editor', 'surface', 'drive A', 'controller'],
  tasks: [
    {
      id: 'format',
      title: { de: 'Spur 0 formatieren', en: 'Format track 0' },
      hint: {
        de: 'Nimm die Schleife vom Sektorschreiben und zähle mit: C von 0 abwärts für 256 Bytes, B von `PAGES` abwärts. Danach `MVI A,GAP` und endlos `OUT WAIT`, `OUT DATA`.',
        en: 'Take the loop that writes a sector, and count: C down from 0 for 256 bytes, B down from `PAGES`. Then `MVI A,GAP`, and `OUT WAIT`, `OUT DATA` in an endless loop.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Schreibe das Spurabbild auf Spur 0, Seite 0, und fülle den Rest der Spur mit `4E`.',
            en: 'Write the track image to track 0, side 0, and fill the rest of the track with `4E`.',
          },
          cell: program({ de: 'Spur schreiben', en: 'Write a track' }, 'write-track.asm'),
        },
      ],
    },
    {
      id: 'questions',
      title: { de: 'Was auf die Spur passt', en: 'What goes on the track' },
      hint: {
        de: 'Eine Umdrehung dauert 200 ms, ein Byte 32 µs. Die Steuerbytes stehen in der Tabelle oben.',
        en: 'A revolution takes 200 ms and a byte 32 µs. The control bytes are in the table above.',
      },
      items: [
        {
          id: 'capacity',
          label: {
            de: 'Wie viele Bytes fasst eine Spur bei genau 300 Umdrehungen pro Minute?',
            en: 'How many bytes does a track hold at exactly 300 revolutions a minute?',
          },
          cell: predict(integer(6250), {
            traps: [
              [
                integer(4096),
                {
                  de: 'Das sind nur die Datenfelder. Gefragt ist die ganze Spur.',
                  en: 'Those are only the data fields. The question is about the whole track.',
                },
              ],
            ],
          }),
        },
        {
          id: 'filler',
          label: {
            de: 'Warum taugt `F7` nicht als Füllbyte für die Datenfelder?',
            en: 'Why is `F7` no good as the byte that fills the data fields?',
          },
          cell: {
            ...oneOf('order', {
              never: [
                {
                  de: 'Dieses Byte darf auf einer Diskette nirgends vorkommen.',
                  en: 'This byte must not occur anywhere on a diskette.',
                },
                {
                  de: 'WRITE SECTOR schreibt jedes Byte, auch `F7`.',
                  en: 'WRITE SECTOR writes any byte, `F7` too.',
                },
              ],
              order: [
                {
                  de: 'WRITE TRACK schreibt dafür die CRC.',
                  en: 'WRITE TRACK writes the CRC in its place.',
                },
              ],
              end: [
                { de: 'Es beendet das Kommando.', en: 'It ends the command.' },
                { de: 'Das tut nur das Indexloch.', en: 'Only the index hole does that.' },
              ],
            }),
            hint: {
              de: 'Sieh in der Tabelle nach, was WRITE TRACK aus `F7` macht.',
              en: 'Look up in the table what WRITE TRACK makes of `F7`.',
            },
          },
        },
      ],
    },
  ],
} satisfies Worksheet;
