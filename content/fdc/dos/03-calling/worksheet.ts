import type { Worksheet } from '$lib/course';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { AT_THE_MONITOR } from '../benches';
import { atMenu, atMonitor, shows, typed } from '../screen';

const refused = shows(/FALSCHE EINGABE\n==> SPACE$/, {
  de: 'MINI-DOS meldet nicht `FALSCHE EINGABE`.',
  en: 'MINI-DOS is not reporting `FALSCHE EINGABE`.',
});

const atExtension = shows(/KMD\+>$/, {
  de: 'Die letzte Zeile ist nicht `KMD+>`.',
  en: 'The last line is not `KMD+>`.',
});

export default {
  id: '7.5',
  number: '7.5',
  title: { de: 'Hinein und wieder heraus', en: 'In and out again' },
  stage: STAGES.dos,
  start: AT_THE_MONITOR,
  equipment: ['terminal', 'drive A'],
  tasks: [
    {
      id: 'tour',
      title: { de: 'Ein Rundgang', en: 'A round trip' },
      ordered: true,
      hint: {
        de: 'Von `KMD >` aus: `F` und CR, dann `X` und CR, dann ESC, dann CR allein.',
        en: 'From `KMD >`: `F` and CR, then `X` and CR, then ESC, then CR alone.',
      },
      items: [
        {
          id: 'call',
          label: { de: 'Rufe MINI-DOS auf.', en: 'Call MINI-DOS.' },
          cell: typed(atMenu),
        },
        {
          id: 'wrong',
          label: {
            de: 'Gib einen Buchstaben ein, mit dem kein Kommando beginnt.',
            en: 'Enter a letter that no command begins with.',
          },
          cell: typed(refused),
        },
        {
          id: 'escape',
          label: { de: 'Nimm den Notausgang.', en: 'Take the emergency exit.' },
          cell: typed(atMonitor),
        },
        {
          id: 'extension',
          label: { de: 'Wechsle zu `KMD+>`.', en: 'Change to `KMD+>`.' },
          cell: typed(atExtension),
        },
      ],
    },
    {
      id: 'find',
      title: { de: 'Finde es heraus', en: 'Find out' },
      hint: {
        de: '`H` und CR listen an beiden Prompts die Kommandos auf. ESC führt zurück zu `KMD >`.',
        en: '`H` and CR list the commands at either prompt. ESC leads back to `KMD >`.',
      },
      items: [
        {
          id: 'extension',
          label: { de: 'Was startet `F` bei `KMD+>`?', en: 'What does `F` start at `KMD+>`?' },
          cell: oneOf('find', {
            floppy: [
              { de: 'MINI-DOS', en: 'MINI-DOS' },
              { de: 'Das geht nur bei `KMD >`.', en: 'That only works at `KMD >`.' },
            ],
            find: [{ de: 'FIND, eine Suche im Speicher', en: 'FIND, a search in memory' }],
            format: [
              {
                de: 'FORMAT, ohne Umweg über das Menü',
                en: 'FORMAT, without going through the menu',
              },
              {
                de: 'FORMAT gibt es nur im Menü von MINI-DOS.',
                en: "FORMAT is only in MINI-DOS's menu.",
              },
            ],
          }),
        },
        {
          id: 'help',
          label: {
            de: 'Wie steht der Aufruf von MINI-DOS in der Liste, die HELP bei `KMD >` zeigt?',
            en: 'How does the command that calls MINI-DOS appear in the list that HELP shows at `KMD >`?',
          },
          cell: oneOf('absent', {
            floppy: [
              { de: 'Als FLOPPY', en: 'As FLOPPY' },
              {
                de: 'So heißt das Kommando. Aber steht es in der Liste?',
                en: "That is the command's name. But is it in the list?",
              },
            ],
            tape: [
              { de: 'Als LOAD TAPE', en: 'As LOAD TAPE' },
              { de: 'Das liest von der Kassette.', en: 'That reads from the cassette.' },
            ],
            absent: [{ de: 'Er fehlt dort.', en: 'It is left out.' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
