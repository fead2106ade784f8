import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition, fitted } from '../../conditions';
import { TRACKS_ON_A_DISKETTE, WRITABLE } from '../../drive-conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';

const spare = condition(
  ({ drives }) => (drives.A.diskette?.recordedTracks ?? 0) < TRACKS_ON_A_DISKETTE,
  {
    de: 'In Laufwerk A steckt eine formatierte Diskette.',
    en: 'The diskette in drive A is a formatted one.',
  },
);

const verifyError = printed('PRUEF-FEHLER');

const READ_POINTS = sameSignal('MP.B');
// Any other way of breaking the path counts too, once it has had its effect.
const readPathBroken = condition(
  (situation) => {
    const { ics, grounded: leads } = situation.setup;
    return (
      !ics.includes('IC9') ||
      leads.some((point) => READ_POINTS.includes(point)) ||
      verifyError.holds(situation)
    );
  },
  {
    de: '`MP.B` liegt nicht an Masse, und `IC9` steckt noch.',
    en: '`MP.B` is not grounded, and `IC9` is still fitted.',
  },
);

export default {
  id: 'a6.34',
  number: 'A6.34',
  title: { de: 'Fehler beim Zurücklesen', en: 'Errors in reading back' },
  stage: STAGES.formatting,
  start: BENCHES.formatAsksForDrive,
  equipment: ['terminal', 'board', 'drive A', 'ground', 'probe'],
  tasks: [
    {
      id: 'provoke',
      title: { de: 'Einen Prüffehler auslösen', en: 'Provoke a verify error' },
      ordered: true,
      hint: {
        de: 'Tippe mit der Masseleitung auf `MP.B`; dann `A`, Eingabetaste, Leertaste. Nach dem Aus- und Einschalten kommen davor die Leertaste und zweimal `F` mit der Eingabetaste.',
        en: 'Tap `MP.B` with the ground lead; then `A`, Enter, Space. If you have switched off and on, Space and twice `F` with Enter come first.',
      },
      items: [
        {
          id: 'diskette',
          label: {
            de: 'Lege eine zweite, neue Diskette in A und schließe den Hebel.',
            en: 'Put a second, new diskette in A and close the lever.',
          },
          cell: done([spare, ...WRITABLE], { where: ['drive A'] }),
        },
        {
          id: 'break',
          label: {
            de: 'Lege `MP.B` an Masse, oder ziehe `IC9`.',
            en: 'Ground `MP.B`, or pull `IC9`.',
          },
          cell: done([readPathBroken], { where: ['tool ground', 'MP.B'] }),
        },
        {
          id: 'format',
          label: {
            de: 'Starte FORMAT für Laufwerk A und warte auf die Meldung.',
            en: 'Start FORMAT on drive A and wait for the message.',
          },
          cell: done(reached(verifyError, [...DOS_HAS_THE_CARD, ...WRITABLE, readPathBroken]), {
            where: ['terminal'],
          }),
        },
        {
          id: 'mend',
          label: { de: 'Bring die Karte wieder in Ordnung.', en: 'Put the card right again.' },
          cell: done([noLeads, fitted('IC9')], { where: ['MP.B', 'IC9'] }),
        },
      ],
    },
    {
      id: 'check',
      title: { de: 'Den Fehler eingrenzen', en: 'Narrow the fault down' },
      hint: {
        de: 'Prüfen heißt schreiben und lesen. Suchen heißt den Kopf bewegen und lesen. Und was mit einer anderen Diskette geht, liegt nicht an der Karte.',
        en: "Verifying is writing and reading. Seeking is moving the head and reading. And what works with another diskette is not the card's fault.",
      },
      items: [
        {
          id: 'verify',
          label: {
            de: 'Was verrät `PRUEF-FEHLER` allein über den Ort des Fehlers?',
            en: 'What does `PRUEF-FEHLER` alone say about where the fault is?',
          },
          cell: oneOf('either', {
            write: [
              {
                de: 'Er liegt im Schreibweg, bei `/WDATA`, `/WG` oder `IC15`.',
                en: 'It is in the write path, at `/WDATA`, `/WG` or `IC15`.',
              },
              {
                de: 'Eben war der Schreibweg heil, und die Meldung kam trotzdem.',
                en: 'The write path was sound just now, and the message still came.',
              },
            ],
            read: [
              {
                de: 'Er liegt im Leseweg, bei `/RDATA`, `IC9` oder dessen Takt.',
                en: 'It is in the read path, at `/RDATA`, `IC9` or the clock of `IC9`.',
              },
              {
                de: 'Auch eine Spur, die nie geschrieben wurde, lässt sich nicht lesen.',
                en: 'A track that was never written cannot be read either.',
              },
            ],
            either: [
              {
                de: 'Schreibweg, Leseweg und Diskette kommen infrage.',
                en: 'It may be the write path, the read path or the diskette.',
              },
            ],
          }),
        },
        {
          id: 'seek',
          label: {
            de: '`SUCH-FEHLER`: Die gewünschte Spur wird nicht gefunden. Was prüfst du zusätzlich?',
            en: '`SUCH-FEHLER` (seek error): the wanted track is not found. What do you check as well?',
          },
          cell: oneOf('step', {
            step: [{ de: '`/STEP` und `/DIRC`', en: '`/STEP` and `/DIRC`' }],
            protect: [
              { de: '`/WRPT` und die Kerbe', en: '`/WRPT` and the notch' },
              {
                de: 'Der Schreibschutz stört das Suchen nicht.',
                en: 'Write protection does not hinder seeking.',
              },
            ],
            motor: [
              { de: '`/MOT ON` und `/INDEX`', en: '`/MOT ON` and `/INDEX`' },
              {
                de: 'Ohne Motor käme `LAUFWERK NICHT BEREIT`.',
                en: 'Without the motor you would get `LAUFWERK NICHT BEREIT`.',
              },
            ],
          }),
        },
        {
          id: 'read',
          label: {
            de: '`LESE-FEHLER` bei jeder Diskette, auch bei guten. An `cable.30` kommen Impulse an, an `MP.B` nicht. Was prüfst du?',
            en: '`LESE-FEHLER` (read error) with every diskette, even good ones. There are pulses at `cable.30` but none at `MP.B`. What do you check?',
          },
          cell: oneOf('separator', {
            head: [
              { de: 'Den Kopf des Laufwerks', en: "The drive's head" },
              { de: 'Der liefert ja Impulse.', en: 'It does deliver pulses.' },
            ],
            separator: [
              { de: '`IC9` und seine 4 MHz an `IC9.3`', en: '`IC9` and its 4 MHz at `IC9.3`' },
            ],
            driver: [
              { de: '`IC15` und seine 5 V an `IC15.14`', en: '`IC15` and its 5 V at `IC15.14`' },
              {
                de: '`IC15` treibt nur Signale zum Laufwerk hin.',
                en: '`IC15` only drives signals towards the drive.',
              },
            ],
          }),
        },
        {
          id: 'diskette',
          label: {
            de: 'Nur eine einzige Diskette macht Fehler. Was tust du?',
            en: 'Just one diskette gives errors. What do you do?',
          },
          cell: oneOf('inspect', {
            controller: [
              {
                de: 'Den Controller tauschen und sie dann neu formatieren',
                en: 'Replace the controller, then format the diskette again',
              },
              {
                de: 'Mit den anderen Disketten arbeitet er richtig.',
                en: 'It works with the other diskettes.',
              },
            ],
            wipe: [
              {
                de: 'Die Scheibe im Kopffenster mit dem Finger sauber wischen',
                en: 'Wipe the disc clean with a finger, through the head slot',
              },
              {
                de: 'Das bringt nur Fett auf die Schicht.',
                en: 'That only puts grease on the coating.',
              },
            ],
            inspect: [
              {
                de: 'Ihren Zustand und ihren Typ prüfen: zweiseitig, doppelte Dichte',
                en: 'Check its condition and its type: two sides, double density',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
