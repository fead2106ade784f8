import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { powered } from '../../conditions';
import { WRITABLE } from '../../drive-conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { COMPUTER_RUNS, printed, reached } from '../../terminal-conditions';

export default {
  id: 'a6.31',
  number: 'A6.31',
  title: { de: 'MINI-DOS aufrufen', en: 'Calling MINI-DOS' },
  stage: STAGES.formatting,
  start: BENCHES.computer,
  equipment: ['terminal', 'rack', 'drive A'],
  tasks: [
    {
      id: 'start',
      title: { de: 'Den Computer starten', en: 'Start the computer' },
      hint: {
        de: 'Tippe auf den Bildschirm, damit er deine Tasten bekommt. Tut sich nichts, schalte aus und ein und drücke zuerst die Leertaste.',
        en: 'Tap the screen so that it gets your keys. If nothing happens, switch off and on and press Space first.',
      },
      items: [
        {
          id: 'power',
          label: { de: 'Schalte ein.', en: 'Switch on.' },
          cell: done([powered], { where: ['power'] }),
        },
        {
          id: 'prompt',
          label: {
            de: 'Drücke die Leertaste und warte auf `KMD >`.',
            en: 'Press Space and wait for `KMD >`.',
          },
          cell: done(reached(printed('KMD >'), [...COMPUTER_RUNS, noLeads]), {
            where: ['terminal'],
          }),
        },
        {
          id: 'dos',
          label: {
            de: 'Tippe `F` und drücke die Eingabetaste (CR).',
            en: 'Type `F` and press Enter (CR).',
          },
          cell: done(reached(printed('MENUE:'), COMPUTER_RUNS), { where: ['terminal'] }),
        },
      ],
    },
    {
      id: 'diskette',
      title: { de: 'Die Diskette vorbereiten', en: 'Get the diskette ready' },
      hint: {
        de: 'Die Kerbe am Rand der Hülle muss offen sein. Und FORMAT schreibt jede Spur, liest sie zurück und rückt dann den Kopf weiter.',
        en: "The notch in the jacket's edge must be open. And FORMAT writes each track, reads it back and then moves the head on.",
      },
      items: [
        {
          id: 'notch',
          label: {
            de: 'Lege eine neue Diskette mit offener Kerbe in Laufwerk A und schließe den Hebel.',
            en: 'Put a new diskette with its notch open in drive A and close the lever.',
          },
          cell: done(WRITABLE, { where: ['drive A'], after: 'start.power' }),
        },
        {
          id: 'why',
          label: {
            de: 'Was prüft das Formatieren, das du von Hand nicht prüfen konntest?',
            en: 'What does formatting test that you could not test by hand?',
          },
          cell: oneOf('data', {
            head: [
              {
                de: 'Ob der Kopf nach innen und nach außen fährt',
                en: 'Whether the head steps inwards and outwards',
              },
              {
                de: 'Das hast du mit STEP IN und STEP OUT schon gezeigt.',
                en: 'You have shown that with STEP IN and STEP OUT.',
              },
            ],
            data: [
              {
                de: 'Ob Daten auf die Diskette und zurück kommen',
                en: 'Whether data gets on to the diskette and back',
              },
            ],
            speed: [
              {
                de: 'Ob sich die Diskette mit der richtigen Drehzahl dreht',
                en: 'Whether the diskette turns at the speed it should',
              },
              {
                de: 'Das haben die Indeximpulse schon gezeigt.',
                en: 'The index pulses have shown that.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
