import type { Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { withExerciseFiles } from '../benches';
import { FILES, onDiskette } from '../exercise-files';
import { COLUMNS, fileRow, LISTING_HINT, listStep } from '../listing';

export default {
  id: '7.6.3',
  number: '7.6.3',
  title: { de: 'DIRECTORY: Dateien auflisten', en: 'DIRECTORY: listing the files' },
  stage: STAGES.dos,
  start: withExerciseFiles('7.6.3'),
  needs: FILES.map(onDiskette),
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'call',
      title: { de: 'Nachsehen', en: 'Have a look' },
      hint: LISTING_HINT,
      items: [
        {
          id: 'list',
          label: {
            de: 'Lass dir das Verzeichnis der Diskette in A zeigen.',
            en: 'List the directory of the diskette in A.',
          },
          cell: listStep,
        },
      ],
    },
    {
      id: 'listing',
      title: { de: 'Was steht auf dem Bildschirm?', en: 'What does the screen say?' },
      hint: LISTING_HINT,
      corner: 'NAME',
      columns: { type: 'TYP', ...COLUMNS },
      rows: FILES.map((file) => fileRow(file)),
    },
    {
      id: 'meaning',
      title: { de: 'Die Zeile von UEBUNG1.FDC', en: 'The line for UEBUNG1.FDC' },
      hint: {
        de: 'Drei Angaben hast du bei SAVE selbst eingetippt. Den Typ bestimmt das Programm, aus dem du gekommen bist, und die Blöcke folgen aus der Länge.',
        en: 'You typed three of the entries yourself at SAVE. The type is set by the program that you came from, and the blocks follow from the length.',
      },
      items: [
        {
          id: 'name',
          label: { de: 'Wozu dient `NAME`?', en: 'What is `NAME` for?' },
          cell: oneOf('find', {
            find: [
              {
                de: 'LOAD und ERASE finden daran die Datei.',
                en: 'LOAD and ERASE find the file by it.',
              },
            ],
            card: [
              {
                de: 'Die Endung `FDC` wählt die Karte aus.',
                en: 'The extension `FDC` selects the card.',
              },
              {
                de: 'Die Endung ist frei wählbar und darf sogar fehlen.',
                en: 'The extension is your own choice, and may even be left out.',
              },
            ],
            order: [
              {
                de: 'Das Verzeichnis wird danach alphabetisch sortiert.',
                en: 'The directory is sorted by it, alphabetically.',
              },
              {
                de: 'Das sieht nur so aus, weil du in dieser Reihenfolge gespeichert hast.',
                en: 'It only looks that way because you saved in that order.',
              },
            ],
          }),
        },
        {
          id: 'type',
          label: { de: 'Was sagt `TYP`?', en: 'What does `TYP` say?' },
          cell: oneOf('caller', {
            memory: [
              {
                de: 'Ob die Bytes aus ROM oder RAM stammen',
                en: 'Whether the bytes came from ROM or RAM',
              },
              {
                de: 'Das kann MINI-DOS beim Lesen nicht unterscheiden.',
                en: 'MINI-DOS cannot tell those apart when it reads.',
              },
            ],
            check: [
              {
                de: 'Ob MINI-DOS darin ein lauffähiges Programm erkannt hat',
                en: 'Whether MINI-DOS has found a working program in it',
              },
              {
                de: 'Den Inhalt sieht es sich nicht an. Auch das eine Byte von `UEBUNG3.FDC` hat diesen Typ.',
                en: 'It does not look at the contents. The single byte of `UEBUNG3.FDC` has this type too.',
              },
            ],
            caller: [
              {
                de: 'Wer MINI-DOS zum Speichern aufgerufen hat',
                en: 'Which program called MINI-DOS to save it',
              },
            ],
          }),
        },
        {
          id: 'start',
          label: { de: 'Was ist `START`?', en: 'What is `START`?' },
          cell: oneOf('memory', {
            diskette: [
              {
                de: 'Die Stelle der Diskette, an der die Datei beginnt',
                en: 'The place on the diskette where the file begins',
              },
              {
                de: 'Dann lägen deine drei Dateien übereinander.',
                en: 'Then your three files would lie on top of each other.',
              },
            ],
            memory: [
              {
                de: 'Die Speicheradresse, von der das erste Byte kam',
                en: 'The memory address that the first byte came from',
              },
            ],
          }),
        },
        {
          id: 'stop',
          label: { de: 'Was ist `STOP`?', en: 'What is `STOP`?' },
          cell: oneOf('last', {
            last: [
              {
                de: 'Die Adresse des letzten gespeicherten Bytes',
                en: 'The address of the last byte that was saved',
              },
            ],
            beyond: [
              { de: 'Die erste Adresse hinter der Datei', en: 'The first address beyond the file' },
              {
                de: 'Dann wäre `UEBUNG3.FDC` leer. Die Datei hat aber ein Byte.',
                en: 'Then `UEBUNG3.FDC` would be empty. But it has one byte.',
              },
            ],
            length: [
              { de: 'Die Länge der Datei in Bytes', en: "The file's length in bytes" },
              {
                de: '`1000` bis `2FFF` sind 2000H Bytes.',
                en: '`1000` to `2FFF` makes 2000H bytes.',
              },
            ],
          }),
        },
        {
          id: 'blocks',
          label: { de: 'Was zählt `BLOECKE`?', en: 'What does `BLOECKE` count?' },
          cell: oneOf('begun', {
            sectors: [
              { de: 'Die belegten Sektoren zu 512 Bytes', en: 'The sectors of 512 bytes in use' },
              { de: 'Für 8 KB wären das 16.', en: 'For 8 KB that would be 16.' },
            ],
            begun: [
              {
                de: 'Volle und angefangene Stücke von 4 KB',
                en: 'Pieces of 4 KB, full or partly filled',
              },
            ],
            full: [
              { de: 'Nur ganz gefüllte Stücke von 4 KB', en: 'Only pieces of 4 KB that are full' },
              {
                de: 'Dann stünde bei `UEBUNG3.FDC` eine 0.',
                en: 'Then `UEBUNG3.FDC` would show a 0.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
