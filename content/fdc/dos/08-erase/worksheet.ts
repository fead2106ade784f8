import { done, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { withExerciseFiles } from '../benches';
import { FILES, hasDirectory, onDiskette, READABLE, stored } from '../exercise-files';
import { COLUMNS, fileRow, freeRow, listed, LISTING_HINT, listStep } from '../listing';

const [DOOMED, ...KEPT] = FILES;

const gone = condition((situation) => hasDirectory.holds(situation) && !stored(situation, DOOMED), {
  de: '`UEBUNG1.FDC` steht noch auf der Diskette.',
  en: '`UEBUNG1.FDC` is still on the diskette.',
});

export default {
  id: '7.6.5',
  number: '7.6.5',
  title: { de: 'ERASE: Platz schaffen', en: 'ERASE: making room' },
  stage: STAGES.dos,
  start: withExerciseFiles('7.6.5'),
  needs: FILES.map(onDiskette),
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'look',
      title: { de: 'Erst nachsehen', en: 'Look first' },
      hint: LISTING_HINT,
      items: [
        {
          id: 'list',
          label: { de: 'Lass dir das Verzeichnis zeigen.', en: 'List the directory.' },
          cell: listStep,
        },
      ],
    },
    {
      id: 'before',
      title: { de: 'Das Verzeichnis vorher', en: 'The directory before' },
      hint: LISTING_HINT,
      corner: 'NAME',
      columns: COLUMNS,
      rows: [...FILES.map((file) => fileRow(file)), freeRow(75, [onDiskette(DOOMED)])],
    },
    {
      id: 'erase',
      title: { de: 'Löschen', en: 'Erase it' },
      ordered: true,
      hint: {
        de: 'Die Leertaste führt zum Menü. Dort: `E`, `A` und `UEBUNG1.FDC`, danach `D` und `A`, jeweils mit CR.',
        en: 'Space leads to the menu. There: `E`, `A` and `UEBUNG1.FDC`, then `D` and `A`, each with CR.',
      },
      items: [
        {
          id: 'file',
          label: { de: 'Lösche `UEBUNG1.FDC`.', en: 'Erase `UEBUNG1.FDC`.' },
          cell: done(
            [
              ...reached(gone, [...DOS_HAS_THE_CARD, ...WRITABLE, hasDirectory]),
              printed('FILE GELOESCHT'),
            ],
            { where: ['terminal'] },
          ),
        },
        {
          id: 'list',
          label: {
            de: 'Lass dir das Verzeichnis noch einmal zeigen.',
            en: 'List the directory again.',
          },
          cell: done([...reached(listed, [...DOS_HAS_THE_CARD, ...READABLE]), gone], {
            where: ['terminal'],
          }),
        },
      ],
    },
    {
      id: 'after',
      title: { de: 'Das Verzeichnis nachher', en: 'The directory afterwards' },
      hint: LISTING_HINT,
      corner: 'NAME',
      columns: COLUMNS,
      rows: [...KEPT.map((file) => fileRow(file, [gone])), freeRow(77, [gone])],
    },
    {
      id: 'think',
      title: { de: 'Was ist passiert?', en: 'What has happened?' },
      hint: {
        de: 'ERASE ändert nur das Verzeichnis. Alle anderen Spuren bleiben, wie sie sind.',
        en: 'ERASE changes only the directory. All other tracks stay as they are.',
      },
      items: [
        {
          id: 'data',
          label: {
            de: 'Beim Löschen verlässt der Kopf Spur 0 nicht. Wo sind die Bytes von `UEBUNG1.FDC` jetzt?',
            en: 'The head never leaves track 0 while erasing. Where are the bytes of `UEBUNG1.FDC` now?',
          },
          cell: oneOf('there', {
            zeros: [
              {
                de: 'Nirgends mehr: ERASE hat sie mit Nullen überschrieben.',
                en: 'Nowhere: ERASE has overwritten them with zeros.',
              },
              {
                de: 'Dazu müsste der Kopf zu jedem Block des Files fahren.',
                en: 'For that the head would have to visit each block of the file.',
              },
            ],
            there: [
              {
                de: 'Noch in ihren Blöcken, bis SAVE diese neu vergibt.',
                en: 'Still in their blocks, until SAVE uses those again.',
              },
            ],
            ram: [
              { de: 'Zur Sicherheit im RAM ab `E000`.', en: 'In the RAM from `E000`, to be safe.' },
              {
                de: 'ERASE liest das File nicht, und dein RAM lässt es in Ruhe.',
                en: 'ERASE does not read the file, and it leaves your RAM alone.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
