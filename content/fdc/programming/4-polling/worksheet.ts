import { integer, predict, program, type Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { PRACTICE_BENCH } from '../benches';

export default {
  id: 'polling',
  title: { de: '32 Mikrosekunden', en: '32 microseconds' },
  stage: STAGES.programming,
  start: PRACTICE_BENCH,
  equipment: ['editor', 'drive A', 'controller'],
  tasks: [
    {
      id: 'experiment',
      title: { de: 'Der Versuch', en: 'The experiment' },
      hint: {
        de: 'Für Seite 0 und doppelte Dichte bleiben beide Bits 0: `MVI A,DRIVE_A`. Lass die Schleife, wie sie ist.',
        en: 'For side 0 and double density both bits stay 0: `MVI A,DRIVE_A`. Leave the loop as it is.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Stelle das Steuerwort auf Seite 0 und doppelte Dichte und prüfe, wie weit die Schleife kommt.',
            en: 'Set the control word to side 0 and double density, and check how far the loop gets.',
          },
          cell: program(
            { de: 'Abfrage in doppelter Dichte', en: 'Polling in double density' },
            'too-slow.asm',
          ),
        },
      ],
    },
    {
      id: 'count',
      title: { de: 'Nachrechnen', en: 'Do the sums' },
      hint: {
        de: 'Ein Takt dauert 0,5 µs. Auf dem Weg eines Bytes springt keines der beiden `JNC`, sie zählen also je 7.',
        en: 'A T-state lasts 0.5 µs. On the path of a byte neither `JNC` jumps, so each counts 7.',
      },
      items: [
        {
          id: 'budget',
          label: {
            de: 'Wie viele Takte der 2-MHz-CPU passen in 32 µs?',
            en: 'How many T-states of the 2 MHz CPU fit in 32 µs?',
          },
          cell: predict(integer(64)),
        },
        {
          id: 'loop',
          label: {
            de: 'Wie viele Takte braucht die Schleife von `poll` bis `poll`, wenn DRQ schon gesetzt ist?',
            en: 'How many T-states does the loop take from `poll` to `poll` when DRQ is already set?',
          },
          cell: predict(integer(65), {
            traps: [
              [
                integer(71),
                {
                  de: 'Ein bedingter Sprung, der nicht springt, braucht nur 7 Takte.',
                  en: 'A conditional jump that does not jump takes only 7 T-states.',
                },
              ],
              [
                integer(55),
                { de: 'Der Sprung zurück gehört dazu.', en: 'The jump back is part of it.' },
              ],
            ],
          }),
        },
        {
          id: 'why',
          label: {
            de: 'Warum kommen die ersten Bytes trotzdem richtig an?',
            en: 'Why do the first bytes arrive safely all the same?',
          },
          cell: {
            ...oneOf('drift', {
              slow: [
                {
                  de: 'Am Anfang eines Sektors liegen die Bytes weiter auseinander.',
                  en: 'At the start of a sector the bytes lie further apart.',
                },
                {
                  de: 'Der Abstand ist auf der ganzen Spur derselbe.',
                  en: 'The spacing is the same all round the track.',
                },
              ],
              queue: [
                {
                  de: 'Der Controller speichert einige Dutzend Bytes zwischen.',
                  en: 'The controller buffers a few dozen bytes.',
                },
                { de: 'Er hat nur ein Datenregister.', en: 'It has only one data register.' },
              ],
              drift: [
                {
                  de: 'Die CPU verspätet sich mit jedem Byte ein wenig mehr, bis es nicht mehr reicht.',
                  en: 'The CPU falls a little further behind with each byte, until it is too late.',
                },
              ],
            }),
            hint: {
              de: 'Ein Byte bleibt fast 64 Takte im Datenregister. Wie viel Verspätung kommt je Runde dazu?',
              en: 'A byte stays in the data register for almost 64 T-states. How much later is the CPU with each round?',
            },
          },
        },
      ],
    },
    {
      id: 'faster',
      title: { de: 'Geht es doch?', en: 'Can it be done after all?' },
      hint: {
        de: 'Frage nur DRQ ab: `IN STATUS`, `ANI DRQ`, `JZ`. Zähle die Bytes mit `DCR C` und `JNZ` statt mit `JMP`, und die zwei Runden zu 256 mit B.',
        en: 'Test only DRQ: `IN STATUS`, `ANI DRQ`, `JZ`. Count the bytes with `DCR C` and `JNZ` in place of the `JMP`, and the two rounds of 256 with B.',
      },
      items: [
        {
          id: 'program',
          label: {
            de: 'Lies die 512 Bytes fehlerfrei nach `E800`, ohne den Warteport.',
            en: 'Read the 512 bytes into memory at `E800` with no errors, and without the wait port.',
          },
          cell: program({ de: 'Schnelle Abfrage', en: 'Fast polling' }, 'fast-enough.asm'),
        },
        {
          id: 'price',
          label: {
            de: 'Eine Schleife fragt nur DRQ ab und zählt die Bytes. Was geschieht, wenn es den Sektor nicht gibt?',
            en: 'A loop tests only DRQ and counts the bytes. What happens if the sector does not exist?',
          },
          cell: {
            ...oneOf('hangs', {
              hangs: [{ de: 'Sie wartet für immer.', en: 'It waits for ever.' }],
              zeros: [
                { de: 'Sie liest 512-mal `00`.', en: 'It reads `00` 512 times.' },
                {
                  de: 'Ohne Datenfeld gibt es kein DRQ.',
                  en: 'Without a data field there is no DRQ.',
                },
              ],
              ends: [
                { de: 'Sie endet mit RECORD NOT FOUND.', en: 'It ends with RECORD NOT FOUND.' },
                {
                  de: 'Das Bit wird gesetzt, aber sieht die Schleife es an?',
                  en: 'The bit is set, but does the loop look at it?',
                },
              ],
            }),
            hint: {
              de: 'Der Controller gibt auf und löscht BUSY. Kommt je ein DRQ?',
              en: 'The controller gives up and clears BUSY. Does a DRQ ever come?',
            },
          },
        },
      ],
    },
  ],
} satisfies Worksheet;
