import { done, type Worksheet } from '$lib/course';
import { condition } from '../../conditions';
import { LOADED, unpowered } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { AT_THE_MONITOR } from '../benches';
import { atMonitor, typed } from '../screen';

const unused = condition(({ drives }) => drives.A.diskette?.recordedTracks === 0, {
  de: 'Die Diskette in A ist nicht neu.',
  en: 'The diskette in A is not a new one.',
});

const driveEmpty = condition(({ drives }) => drives.A.diskette === null, {
  de: 'Die Diskette steckt noch in Laufwerk A.',
  en: 'The diskette is still in drive A.',
});

export default {
  id: '7.3',
  number: '7.3',
  title: { de: 'Disketten im Alltag', en: 'Diskettes day to day' },
  stage: STAGES.dos,
  start: AT_THE_MONITOR,
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'routine',
      title: { de: 'Feierabend und der nächste Morgen', en: 'Closing time and the next morning' },
      ordered: true,
      hint: {
        de: 'Die Diskette kommt nur bei offenem Hebel heraus. Nach dem Einschalten wartet der Computer auf die Leertaste.',
        en: 'The diskette only comes out with the lever open. After power-on the computer waits for Space.',
      },
      items: [
        {
          id: 'insert',
          label: {
            de: 'Lege eine neue Diskette in A und schließe den Hebel.',
            en: 'Put a new diskette in A and close the lever.',
          },
          cell: done([...LOADED, unused], { where: ['drive A'] }),
        },
        {
          id: 'off',
          label: {
            de: 'Mach Feierabend: erst die Diskette heraus, dann ausschalten.',
            en: 'Finish for the day: diskette out first, then power off.',
          },
          cell: done([driveEmpty, unpowered], { where: ['drive A', 'power'] }),
        },
        {
          id: 'on',
          label: {
            de: 'Schalte wieder ein und hole dir `KMD >`.',
            en: 'Switch on again and get to `KMD >`.',
          },
          cell: typed(atMonitor),
        },
      ],
    },
    {
      id: 'why',
      title: { de: 'Die Gründe', en: 'The reasons' },
      hint: {
        de: 'Der Kopf liegt auf der Scheibe, und eine einzige Leitung schaltet seinen Schreibstrom ein. Die LED zeigt, dass der Computer das Laufwerk gerade benutzt.',
        en: 'The head rests on the disc, and a single line switches its write current on. The LED shows that the computer is using the drive.',
      },
      items: [
        {
          id: 'power',
          label: {
            de: 'Warum soll beim Ein- und Ausschalten keine Diskette stecken?',
            en: 'Why should no diskette be in while you switch on or off?',
          },
          cell: oneOf('write', {
            write: [
              {
                de: 'Der Kopf könnte kurz ungewollt schreiben.',
                en: 'The head might write for a moment, unasked.',
              },
            ],
            fade: [
              {
                de: 'Ohne Strom verliert sie im Laufwerk ihre Daten.',
                en: 'Without power it loses its data in the drive.',
              },
              {
                de: 'Die Magnetisierung hält auch ohne Strom.',
                en: 'Magnetisation lasts without power.',
              },
            ],
            format: [
              { de: 'MINI-DOS würde sie formatieren.', en: 'MINI-DOS would format it.' },
              {
                de: 'MINI-DOS läuft erst, wenn du es aufrufst.',
                en: 'MINI-DOS does not run until you call it.',
              },
            ],
          }),
        },
        {
          id: 'lever',
          label: {
            de: 'Woran siehst du, dass du den Hebel öffnen darfst?',
            en: 'How can you tell that you may open the lever?',
          },
          cell: oneOf('dark', {
            plus: [
              { de: 'Das letzte `+` ist erschienen.', en: 'The last `+` has appeared.' },
              {
                de: 'Nach den Daten wird noch das Verzeichnis geschrieben.',
                en: 'The directory is still to be written after the data.',
              },
            ],
            lit: [
              { de: 'Die rote LED leuchtet ruhig.', en: 'The red LED shines steadily.' },
              {
                de: 'Dann ist das Laufwerk ausgewählt und schreibt vielleicht gerade.',
                en: 'Then the drive is selected, and may be writing.',
              },
            ],
            dark: [{ de: 'Die rote LED ist dunkel.', en: 'The red LED is dark.' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
