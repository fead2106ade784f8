import { type Cell, done, level, predict, type Text, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition } from '../../conditions';
import { TRACKS_ON_A_DISKETTE, WRITABLE } from '../../drive-conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';

const DASHES = '-'.repeat(10);
const finished = printed('VERZEICHNIS ANGELEGT');
const allTracks = condition(
  ({ box }) => box.some(({ recordedTracks }) => recordedTracks >= TRACKS_ON_A_DISKETTE),
  { de: 'Keine Diskette trägt alle 80 Spuren.', en: 'No diskette carries all 80 tracks.' },
);
const begun = condition(
  (situation) => printed(DASHES).holds(situation) || finished.holds(situation),
  {
    de: 'Die Reihe von Strichen steht nicht auf dem Bildschirm.',
    en: 'The row of dashes is not on the screen.',
  },
);
const READY_TO_FORMAT = [...DOS_HAS_THE_CARD, noLeads, ...WRITABLE];

const provoked = (message: string, hint: Text): Cell =>
  done(reached(printed(message), DOS_HAS_THE_CARD), { where: ['terminal', 'drive A'], hint });

export default {
  id: 'a6.33',
  number: 'A6.33',
  title: { de: 'Die Diskette wird formatiert', en: 'Formatting the diskette' },
  stage: STAGES.formatting,
  start: BENCHES.formatAsksForDiskette,
  equipment: ['terminal', 'board', 'drive A', 'scope'],
  tasks: [
    {
      id: 'format',
      title: { de: 'Formatieren', en: 'Format it' },
      hint: {
        de: 'MINI-DOS muss `DANN <SPACE>` zeigen. Nach dem Einschalten kommst du so dorthin: Leertaste, dann `F`, `F` und `A`, jeweils mit der Eingabetaste.',
        en: 'MINI-DOS must be showing `DANN <SPACE>`. From power-on the way there is Space, then `F`, `F` and `A`, each with Enter.',
      },
      items: [
        {
          id: 'start',
          label: {
            de: 'Neue Diskette in A, Hebel zu, dann die Leertaste.',
            en: 'New diskette in A, lever closed, then press Space.',
          },
          cell: done(reached(begun, READY_TO_FORMAT), { where: ['drive A', 'terminal'] }),
        },
        {
          id: 'finish',
          label: { de: 'Lass FORMAT bis zum Ende laufen.', en: 'Let FORMAT run to its end.' },
          cell: done([...reached(finished, READY_TO_FORMAT), allTracks], { where: ['terminal'] }),
        },
      ],
    },
    {
      id: 'provoke',
      title: { de: 'Drei Meldungen auslösen', en: 'Provoke three messages' },
      hint: {
        de: 'Nach jeder Meldung führt die Leertaste zurück zur Frage nach dem Laufwerk.',
        en: 'After each message, Space leads back to the question for the drive.',
      },
      items: [
        {
          id: 'input',
          label: {
            de: '`FALSCHE EINGABE`: Nenne ein Laufwerk, das es nicht gibt.',
            en: '`FALSCHE EINGABE` (wrong input): name a drive that does not exist.',
          },
          cell: provoked('FALSCHE EINGABE', {
            de: 'Tippe bei der Frage nach dem Laufwerk `X` und drücke die Eingabetaste.',
            en: 'When it asks for the drive, type `X` and press Enter.',
          }),
        },
        {
          id: 'ready',
          label: {
            de: '`LAUFWERK NICHT BEREIT`: Starte FORMAT, ohne dass sich eine Diskette drehen kann.',
            en: '`LAUFWERK NICHT BEREIT` (drive not ready): start FORMAT when no diskette can turn.',
          },
          cell: provoked('LAUFWERK NICHT BEREIT', {
            de: 'Öffne den Hebel. Quittiere die letzte Meldung mit der Leertaste; dann `A`, Eingabetaste, Leertaste.',
            en: 'Open the lever. Clear the last message with Space; then `A`, Enter, Space.',
          }),
        },
        {
          id: 'protected',
          label: {
            de: '`DISKETTE SCHREIBGESCHUETZT`: Klebe die Kerbe zu und starte FORMAT.',
            en: '`DISKETTE SCHREIBGESCHUETZT` (write-protected): cover the notch and start FORMAT.',
          },
          cell: provoked('DISKETTE SCHREIBGESCHUETZT', {
            de: 'Setze am Laufwerk den Schreibschutz und schließe den Hebel. Quittiere die letzte Meldung; dann `A`, Eingabetaste, Leertaste.',
            en: 'Set the write-protect tab at the drive and close the lever. Clear the last message; then `A`, Enter, Space.',
          }),
        },
      ],
    },
    {
      id: 'check',
      title: { de: 'Was prüfst du?', en: 'What do you check?' },
      hint: {
        de: 'Geh vom Wort der Meldung zum Signal: Bereit kommt vom Index, Rückstellen ist RESTORE, der Schreibschutz hat eine eigene Leitung, und ein Schreibfehler entsteht am Controller selbst.',
        en: 'Go from the message to the signal: ready comes from the index, RESTORE needs steps and a sensor, write protection has a line of its own, and a write error arises at the controller itself.',
      },
      items: [
        {
          id: 'ready',
          label: {
            de: '`LAUFWERK NICHT BEREIT`, obwohl die Diskette richtig steckt',
            en: '`LAUFWERK NICHT BEREIT`, although the diskette is in properly',
          },
          cell: oneOf('index', {
            head: [
              {
                de: '`/STEP`, `/DIRC`, `/TRACK0` und den Treiber `IC15`',
                en: '`/STEP`, `/DIRC`, `/TRACK0` and the driver `IC15`',
              },
              {
                de: 'Wo der Kopf steht, ist für LWREADY egal.',
                en: 'LWREADY does not depend on where the head is.',
              },
            ],
            index: [
              {
                de: '`/SEL0`, `/MOT ON`, `/INDEX` und LWREADY',
                en: '`/SEL0`, `/MOT ON`, `/INDEX` and LWREADY',
              },
            ],
            data: [
              {
                de: '`/WDATA`, `/WG`, `/RDATA` und `IC9`',
                en: '`/WDATA`, `/WG`, `/RDATA` and `IC9`',
              },
              { de: 'So weit kommt FORMAT gar nicht.', en: 'FORMAT does not get that far.' },
            ],
          }),
        },
        {
          id: 'protected',
          label: {
            de: '`DISKETTE SCHREIBGESCHUETZT` bei offener Kerbe: Welcher Pegel an `/WRPT` würde das erklären?',
            en: '`DISKETTE SCHREIBGESCHUETZT` with the notch open: which level on `/WRPT` would explain it?',
          },
          cell: predict(level('L'), {
            miss: {
              de: 'Wie alle Signale auf dem Kabel ist `/WRPT` L-aktiv.',
              en: 'Like every signal on the cable, `/WRPT` is active low.',
            },
          }),
        },
        {
          id: 'restore',
          label: {
            de: '`RUECKSTELL-FEHLER`: RESTORE findet Spur 0 nicht.',
            en: '`RUECKSTELL-FEHLER` (restore error): RESTORE does not find track 0.',
          },
          cell: oneOf('head', {
            head: [
              {
                de: '`/TRACK0`, `/STEP`, `/DIRC` und die Auswahl',
                en: '`/TRACK0`, `/STEP`, `/DIRC` and the select lines',
              },
            ],
            separator: [
              {
                de: '`/RDATA`, den Datenseparator `IC9` und seinen Takt',
                en: '`/RDATA`, the data separator `IC9` and its clock',
              },
              {
                de: 'In A6.26 lief RESTORE schon ohne `IC9`.',
                en: 'RESTORE worked without `IC9` in A6.26.',
              },
            ],
            side: [
              {
                de: '`/SIDE SEL`, `/DDENS` und ihre Bits im Steuerport',
                en: '`/SIDE SEL`, `/DDENS` and their bits in the control port',
              },
              {
                de: 'Seite und Dichte bewegen den Kopf nicht.',
                en: 'Side and density do not move the head.',
              },
            ],
          }),
        },
        {
          id: 'write',
          label: {
            de: '`SCHREIB-FEHLER`: Der Controller bricht das Schreiben ab.',
            en: '`SCHREIB-FEHLER` (write error): the controller gives up while writing.',
          },
          cell: oneOf('fault', {
            notch: [
              {
                de: 'Die Schreibschutzkerbe, ihren Sensor und `/WRPT`',
                en: 'The write-protect notch, its sensor and `/WRPT`',
              },
              { de: 'Dafür gibt es eine eigene Meldung.', en: 'That has a message of its own.' },
            ],
            sensor: [
              {
                de: 'Den Sensor für Spur 0, `/TRACK0` und den Pegel an `IC8.34`',
                en: 'The track 0 sensor, `/TRACK0` and the level at `IC8.34`',
              },
              {
                de: 'Der fällt schon vorher auf, bei RESTORE.',
                en: 'That would show earlier, at RESTORE.',
              },
            ],
            fault: [
              {
                de: 'H an `/WF` (Pull-up R7), 1 MHz an `IC8.24` und die Diskette',
                en: 'H on `/WF` (pull-up R7), 1 MHz at `IC8.24`, and the diskette',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
