import { type Cell, done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { DOS_HAS_THE_CARD, printed, reached } from '../../terminal-conditions';

const provoked = (message: string): Cell =>
  done(reached(printed(message), DOS_HAS_THE_CARD), { where: ['terminal'] });

export default {
  id: '8.5',
  number: '8.5',
  title: { de: 'Die Fehlermeldungen von MINI-DOS', en: 'The error messages of MINI-DOS' },
  stage: STAGES.reference,
  start: BENCHES.miniDos,
  equipment: ['terminal', 'board', 'drive A', 'probe'],
  tasks: [
    {
      id: 'provoke',
      title: { de: 'Drei Meldungen auslösen', en: 'Provoke three messages' },
      hint: {
        de: 'Tippe `X` und CR, dann die Leertaste. Lass dir danach mit `D` und `A`, jeweils mit CR, das Verzeichnis zeigen: einmal ohne Diskette, einmal mit einer neuen.',
        en: 'Type `X` and CR, then Space. Then list the directory with `D` and `A`, each with CR: once with no diskette, once with a new one.',
      },
      items: [
        {
          id: 'input',
          label: {
            de: 'Bring MINI-DOS zu `FALSCHE EINGABE`.',
            en: 'Make MINI-DOS say `FALSCHE EINGABE`.',
          },
          cell: provoked('FALSCHE EINGABE'),
        },
        {
          id: 'ready',
          label: {
            de: 'Bring es zu `LAUFWERK NICHT BEREIT`.',
            en: 'Make it say `LAUFWERK NICHT BEREIT`.',
          },
          cell: provoked('LAUFWERK NICHT BEREIT'),
        },
        {
          id: 'read',
          label: {
            de: 'Bring es zu `LESE-FEHLER`, ohne etwas an der Karte zu ändern.',
            en: 'Make it say `LESE-FEHLER`, without changing anything on the card.',
          },
          cell: provoked('LESE-FEHLER'),
        },
      ],
    },
    {
      id: 'diagnose',
      title: { de: 'Von der Meldung zur Ursache', en: 'From message to cause' },
      hint: {
        de: 'Streiche zuerst, was nachweislich funktioniert.',
        en: 'First rule out whatever is shown to work.',
      },
      items: [
        {
          id: 'verify',
          label: {
            de: 'Eine Karte liest fremde Disketten, aber FORMAT endet immer mit `PRUEF-FEHLER`. Was prüfst du?',
            en: 'A card reads diskettes from elsewhere, but FORMAT always ends in `PRUEF-FEHLER`. What do you check?',
          },
          cell: oneOf('write', {
            write: [{ de: 'Schreibdaten und Schreibtor', en: 'Write data and write gate' }],
            separator: [
              { de: 'Den Datenseparator und seinen Takt', en: 'The data separator and its clock' },
              {
                de: 'Ohne ihn könnte die Karte gar nichts lesen.',
                en: 'Without it the card could not read at all.',
              },
            ],
            index: [
              { de: 'Den Indeximpuls', en: 'The index pulse' },
              {
                de: 'Ohne ihn wäre das Laufwerk nicht bereit.',
                en: 'Without it the drive would not be ready.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
