import type { Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { shows, typed } from '../screen';

const hasQuit = shows(/EINGEBEN: QUIT\nKMD >/, {
  de: 'Auf dem Bildschirm folgt nicht `KMD >` auf das Kommando QUIT.',
  en: 'The screen does not show the command QUIT followed by `KMD >`.',
});

export default {
  id: '7.6.6',
  number: '7.6.6',
  title: { de: 'QUIT: MINI-DOS verlassen', en: 'QUIT: leaving MINI-DOS' },
  stage: STAGES.dos,
  start: BENCHES.miniDos,
  equipment: ['terminal', 'drive A', 'box'],
  tasks: [
    {
      id: 'quit',
      title: { de: 'Zurück zum Aufrufer', en: 'Back to the caller' },
      hint: {
        de: 'Zum Menü kommst du mit der Leertaste, oder von `KMD >` mit `F`. Dort: `Q` und CR. QUIT führt zum Aufrufer, ESC immer zum Monitor.',
        en: 'Space gets you to the menu, or `F` from `KMD >`. There: `Q` and CR. QUIT leads to the caller, and ESC always to the monitor.',
      },
      items: [
        {
          id: 'leave',
          label: { de: 'Verlasse MINI-DOS mit QUIT.', en: 'Leave MINI-DOS with QUIT.' },
          cell: typed(hasQuit),
        },
        {
          id: 'basic',
          label: {
            de: 'Angenommen, du bist aus BASIC gekommen. Wohin führen QUIT und ESC?',
            en: 'Suppose that you came from BASIC. Where do QUIT and ESC lead?',
          },
          cell: oneOf('apart', {
            monitor: [
              { de: 'Beide zum Monitor', en: 'Both to the monitor' },
              {
                de: 'MINI-DOS merkt sich, wer es aufgerufen hat.',
                en: 'MINI-DOS remembers who called it.',
              },
            ],
            swapped: [
              { de: 'QUIT zum Monitor, ESC zu BASIC', en: 'QUIT to the monitor, ESC to BASIC' },
              {
                de: 'Der Notausgang ist überall derselbe.',
                en: 'The emergency exit is the same everywhere.',
              },
            ],
            apart: [
              { de: 'QUIT zu BASIC, ESC zum Monitor', en: 'QUIT to BASIC, ESC to the monitor' },
            ],
          }),
        },
        {
          id: 'memory',
          label: {
            de: 'Was wird bei QUIT aus einem File, das du nach `E000` geladen hast?',
            en: 'What does QUIT do to a file that you have loaded to `E000`?',
          },
          cell: oneOf('stays', {
            stays: [{ de: 'Es bleibt dort liegen.', en: 'It leaves it where it is.' }],
            runs: [
              { de: 'Es wird gestartet.', en: 'It starts it.' },
              {
                de: 'Das tut erst das Kommando GO des Monitors.',
                en: "Only the monitor's command GO does that.",
              },
            ],
            saved: [
              {
                de: 'Es wird auf die Diskette zurückgeschrieben.',
                en: 'It writes it back to the diskette.',
              },
              {
                de: 'Die LED ist dunkel geblieben. Speichern musst du selbst.',
                en: 'The LED has stayed dark. Saving is up to you.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
