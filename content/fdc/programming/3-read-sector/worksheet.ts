import { byte, predict, program, type Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { PRACTICE_BENCH } from '../benches';

export default {
  id: '5.1.2.2',
  number: '5.1.2.2',
  title: { de: 'Einen Sektor lesen', en: 'Reading a sector' },
  stage: STAGES.programming,
  start: PRACTICE_BENCH,
  equipment: ['editor', 'drive A', 'controller'],
  tasks: [
    {
      id: 'polling',
      title: { de: 'Mit Statusabfrage', en: 'By polling' },
      hint: {
        de: 'Die Abfrage ist dieselbe wie beim Schreiben. Das Kommando heißt `READ_SECTOR`, und ein Byte holst du mit `IN DATA`, `MOV M,A` und `INX H`.',
        en: 'The polling is the same as for writing. The command is `READ_SECTOR`, and you fetch a byte with `IN DATA`, `MOV M,A` and `INX H`.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Lies Sektor 4 der Spur 7, Seite 1, in einfacher Dichte nach `E800`.',
            en: 'Read sector 4 of track 7, side 1, in single density into memory at `E800`.',
          },
          cell: program({ de: 'Lesen mit Abfrage', en: 'Read by polling' }, 'read-polling.asm'),
        },
        {
          id: 'late',
          label: {
            de: 'Die CPU holt ein Byte zu spät ab. Was steht danach im Puffer?',
            en: 'The CPU comes too late for one byte. What is in the buffer afterwards?',
          },
          cell: {
            ...oneOf('overwritten', {
              zero: [
                { de: 'An seiner Stelle steht `00`.', en: 'There is `00` in its place.' },
                {
                  de: 'So ist es beim Schreiben. Hier füllt die CPU den Puffer.',
                  en: 'That is what happens in a write. Here it is the CPU that fills the buffer.',
                },
              ],
              overwritten: [
                {
                  de: 'Es fehlt, und alle folgenden stehen einen Platz zu früh.',
                  en: 'It is missing, and all later ones are one place too early.',
                },
              ],
              kept: [
                {
                  de: 'Alles stimmt, denn der Controller hebt die Bytes auf, bis sie abgeholt werden.',
                  en: 'All is well, since the controller keeps the bytes until they are fetched.',
                },
                { de: 'Er hat nur ein Datenregister.', en: 'It has only one data register.' },
              ],
            }),
            hint: {
              de: 'Das Datenregister fasst ein Byte, und HL zählt nur die abgeholten.',
              en: 'The data register holds one byte, and HL counts only those that were fetched.',
            },
          },
        },
      ],
    },
    {
      id: 'waiting',
      title: { de: 'Mit dem Warteport', en: 'With the wait port' },
      hint: {
        de: 'Erst `OUT COMMAND`, dann `EI`. Die Schleife beginnt mit `OUT WAIT`; erst danach liegt ein Byte für `IN DATA` bereit.',
        en: 'First `OUT COMMAND`, then `EI`. The loop begins with `OUT WAIT`; only then is there a byte for `IN DATA`.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Lies Sektor 4 der Spur 7, Seite 0, in doppelter Dichte nach `E800`.',
            en: 'Read sector 4 of track 7, side 0, in double density into memory at `E800`.',
          },
          cell: program(
            { de: 'Lesen mit Warteport', en: 'Read with the wait port' },
            'read-waiting.asm',
          ),
        },
        {
          id: 'status',
          label: {
            de: 'Welcher Status steht am Ende in A, wenn alle Bytes abgeholt wurden, aber eines auf der Diskette verfälscht war?',
            en: 'What status is in A at the end if every byte was fetched, but one was corrupt on the diskette?',
          },
          cell: predict(byte(0x08), {
            hint: {
              de: 'Nur CRC ERROR ist gesetzt, Bit 3. Schreibe das Byte hexadezimal.',
              en: 'Only CRC ERROR is set, bit 3. Write the byte in hexadecimal.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
