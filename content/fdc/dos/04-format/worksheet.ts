import { done, predict, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';
import { AT_THE_MONITOR } from '../benches';
import { hasDirectory } from '../exercise-files';
import { shows } from '../screen';
import { word } from '../word';

const upsideDown = condition(({ drives: { A } }) => A.upsideDown && A.leverClosed, {
  de: 'In A steckt keine Diskette falsch herum bei geschlossenem Hebel.',
  en: 'Drive A has no diskette the wrong way round with the lever closed.',
});

const driveError = shows(/FEHLER: (?!FALSCHE).*\n==> SPACE$/, {
  de: 'MINI-DOS meldet keinen Fehler des Laufwerks.',
  en: 'MINI-DOS is not reporting a drive error.',
});

const noFiles = condition(({ drives }) => drives.A.directory?.files.length === 0, {
  de: 'Die Diskette in A ist nicht frisch formatiert: Sie trägt Dateien.',
  en: 'The diskette in A is not freshly formatted: it has files on it.',
});

export default {
  id: '7.6.1',
  number: '7.6.1',
  title: { de: 'FORMAT: eine Diskette einrichten', en: 'FORMAT: preparing a diskette' },
  stage: STAGES.dos,
  start: AT_THE_MONITOR,
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'plan',
      title: { de: 'Vom Menü zum Formatieren in A', en: 'From the menu to formatting in A' },
      hint: {
        de: 'Erst das Kommando, dann das Laufwerk. Danach sagt dir `DISKETTE IN LAUFWERK "A", DANN <SPACE>` den Rest.',
        en: 'First the command, then the drive. After that, `DISKETTE IN LAUFWERK "A", DANN <SPACE>` tells you the rest.',
      },
      items: [
        {
          id: 'command',
          label: { de: 'Erster Buchstabe, mit CR', en: 'First letter, with CR' },
          cell: predict(word('F', 'FORMAT'), {
            miss: {
              de: 'Damit beginnt das Kommando nicht.',
              en: 'The command does not begin with that.',
            },
          }),
        },
        {
          id: 'drive',
          label: { de: 'Zweiter Buchstabe, mit CR', en: 'Second letter, with CR' },
          cell: predict(word('A'), {
            traps: [[word('M'), { de: '`M` bricht ab.', en: '`M` cancels.' }]],
            miss: {
              de: 'MINI-DOS fragt jetzt nach dem Laufwerk.',
              en: 'MINI-DOS is now asking for the drive.',
            },
          }),
        },
        {
          id: 'start',
          label: { de: 'Und dann?', en: 'And then?' },
          cell: oneOf('space', {
            enter: [
              { de: 'Diskette in A, Hebel zu, CR', en: 'Diskette in A, lever closed, CR' },
              { de: 'Auf CR wartet MINI-DOS hier nicht.', en: 'MINI-DOS does not want CR here.' },
            ],
            space: [
              {
                de: 'Diskette in A, Hebel zu, Leertaste',
                en: 'Diskette in A, lever closed, Space',
              },
            ],
            late: [
              {
                de: 'Leertaste, dann Diskette in A, Hebel zu',
                en: 'Space, then diskette in A, lever closed',
              },
              {
                de: 'Eine Sekunde nach der Taste muss sich die Diskette schon drehen.',
                en: 'The diskette has to be turning a second after the key.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'mistake',
      title: { de: 'Einmal falsch herum', en: 'Once the wrong way round' },
      hint: {
        de: 'Wähle am Laufwerk eine Diskette aus, lege sie falsch herum ein und schließe den Hebel. Von `KMD >` aus: `F`, `F` und `A`, jeweils mit CR, dann die Leertaste.',
        en: 'Choose a diskette at the drive, insert it the wrong way round and close the lever. From `KMD >`: `F`, `F` and `A`, each with CR, then Space.',
      },
      items: [
        {
          id: 'try',
          label: {
            de: 'Lege eine neue Diskette falsch herum ein und starte FORMAT.',
            en: 'Insert a new diskette the wrong way round and start FORMAT.',
          },
          cell: done([upsideDown, ...reached(driveError, DOS_HAS_THE_CARD)], {
            where: ['drive A', 'terminal'],
          }),
        },
        {
          id: 'message',
          label: { de: 'Welche Meldung kommt?', en: 'Which message do you get?' },
          cell: oneOf('ready', {
            ready: ['`LAUFWERK NICHT BEREIT`'],
            protected: [
              '`DISKETTE SCHREIBGESCHUETZT`',
              {
                de: 'So weit kommt MINI-DOS nicht. Zuerst wartet es auf Indeximpulse.',
                en: 'MINI-DOS does not get that far. It first waits for index pulses.',
              },
            ],
            verify: [
              '`PRUEF-FEHLER`',
              {
                de: 'Geschrieben wird gar nicht erst: Die Hülle verdeckt das Indexloch.',
                en: 'Nothing is even written: the jacket hides the index hole.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'format',
      title: { de: 'Deine Übungsdiskette', en: 'Your practice diskette' },
      hint: {
        de: 'Lege die Diskette richtig herum ein und schließe den Hebel. Quittiere die Meldung mit der Leertaste; dann `A`, CR und die Leertaste.',
        en: 'Insert the diskette the right way round and close the lever. Clear the message with Space; then `A`, CR and Space.',
      },
      items: [
        {
          id: 'run',
          label: { de: 'Formatiere eine Diskette in A.', en: 'Format a diskette in A.' },
          cell: done(
            [
              ...reached(printed('VERZEICHNIS ANGELEGT'), [...DOS_HAS_THE_CARD, ...WRITABLE]),
              hasDirectory,
              noFiles,
            ],
            { where: ['drive A', 'terminal'] },
          ),
        },
      ],
    },
  ],
} satisfies Worksheet;
