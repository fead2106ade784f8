import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { COMPUTER_RUNS, printed, reached } from '../../terminal-conditions';

export default {
  id: 'a6.32',
  number: 'A6.32',
  title: { de: 'FORMAT aufrufen', en: 'Calling FORMAT' },
  stage: STAGES.formatting,
  start: BENCHES.miniDos,
  equipment: ['terminal', 'drive A'],
  tasks: [
    {
      id: 'call',
      title: { de: 'Das Kommando wählen', en: 'Choose the command' },
      hint: {
        de: 'Jeder Buchstabe gilt erst mit der Eingabetaste. Steht `KMD >` da, führt `F` zuerst zu MINI-DOS. Nach einer Fehlermeldung drückst du die Leertaste.',
        en: 'A letter counts only once you press Enter. At `KMD >`, `F` first leads to MINI-DOS. After an error message, press Space.',
      },
      items: [
        {
          id: 'format',
          label: {
            de: 'Tippe im Menü `F` und drücke die Eingabetaste.',
            en: 'At the menu, type `F` and press Enter.',
          },
          cell: done(reached(printed('A = LAUFWERK A'), COMPUTER_RUNS), { where: ['terminal'] }),
        },
        {
          id: 'warning',
          label: { de: 'Was geht beim Formatieren verloren?', en: 'What is lost when you format?' },
          cell: oneOf('both', {
            diskette: [
              { de: 'Nur der Inhalt der Diskette', en: 'Only what is on the diskette' },
              {
                de: 'Die Warnung nennt auch einen Adressbereich.',
                en: 'The warning also names a range of addresses.',
              },
            ],
            rom: [
              {
                de: 'Der Inhalt der Diskette und MINI-DOS im Speicher ab `4000`',
                en: 'What is on the diskette, and MINI-DOS in memory from `4000`',
              },
              {
                de: 'MINI-DOS steht im ROM ab `4000`. Was liegt ab `E000`?',
                en: 'MINI-DOS is in ROM from `4000`. What lies at `E000`?',
              },
            ],
            both: [
              {
                de: 'Der Inhalt der Diskette und Programme im RAM ab `E000`',
                en: 'What is on the diskette, and programs in RAM from `E000`',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'drive',
      title: { de: 'Das Laufwerk wählen', en: 'Choose the drive' },
      hint: {
        de: 'Tippe `A` und drücke die Eingabetaste. Hast du B gewählt, schalte aus und ein und beginne neu: Leertaste, `F`, `F`, `A`.',
        en: 'Type `A` and press Enter. If you chose B, switch off and on and start again: Space, `F`, `F`, `A`.',
      },
      items: [
        {
          id: 'letter',
          label: { de: 'Wähle Laufwerk A.', en: 'Choose drive A.' },
          cell: done(reached(printed('DISKETTE IN LAUFWERK "A"'), COMPUTER_RUNS), {
            where: ['terminal'],
          }),
        },
        {
          id: 'diskette',
          label: {
            de: 'Sorge dafür, dass die neue Diskette in A steckt und der Hebel zu ist.',
            en: 'Make sure that the new diskette is in A and the lever is closed.',
          },
          cell: done(WRITABLE, { where: ['drive A'], after: 'drive.letter' }),
        },
      ],
    },
  ],
} satisfies Worksheet;
