import { integer, predict, type Worksheet } from '$lib/course';
import { motorAtSpeed } from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { step } from '../cells';
import { ALIGNMENT_DISKETTE, reading, SELECTED } from '../conditions';
import { STAGES } from '../stages';

export default {
  id: 'tools',
  title: { de: 'Laufwerk, Exerciser, Justierdiskette', en: 'Drive, exerciser, alignment diskette' },
  stage: STAGES.bench,
  start: 'setup service',
  equipment: ['service', 'exerciser', 'drive A'],
  tasks: [
    {
      id: 'run',
      title: { de: 'Das Laufwerk ohne Rechner bewegen', en: 'Run the drive without a computer' },
      hint: {
        de: 'Die Spurschalter werden addiert: 36 ist 32 + 4. Erst SEEK bewegt den Kopf.',
        en: 'The track switches add up: 36 is 32 + 4. The head moves only when you press SEEK.',
      },
      items: [
        step(
          'select',
          { de: 'Wähle am Exerciser DS0.', en: 'Choose DS0 on the exerciser.' },
          SELECTED,
          'exerciser',
        ),
        step(
          'diskette',
          { de: 'Lege die Justierdiskette ein.', en: 'Insert the alignment diskette.' },
          ALIGNMENT_DISKETTE,
          'drive A',
        ),
        step(
          'motor',
          { de: 'Schalte MOTOR ein.', en: 'Switch MOTOR on.' },
          [...SELECTED, ...ALIGNMENT_DISKETTE, motorAtSpeed],
          'exerciser',
        ),
        step(
          'seek',
          { de: 'Stelle Spur 36 ein und drücke SEEK.', en: 'Set track 36 and press SEEK.' },
          reading(ALIGNMENT_DISKETTE, 36),
          'exerciser',
        ),
        {
          id: 'switch',
          label: {
            de: 'Für Spur 68 brauchst du den Schalter 64 und welchen noch?',
            en: 'Track 68 takes switch 64 and which other?',
          },
          cell: predict(integer(4)),
        },
      ],
    },
    {
      id: 'care',
      title: { de: 'Die Justierdiskette', en: 'The alignment diskette' },
      hint: {
        de: 'Ihr Wert liegt nicht im Inhalt der Spuren, sondern in deren genauer Lage.',
        en: 'What makes it valuable is exactly where its tracks lie.',
      },
      items: [
        {
          id: 'copy',
          label: {
            de: 'Warum kannst du dir keine Sicherungskopie machen?',
            en: 'Why can you not make a backup of it?',
          },
          cell: oneOf('errors', {
            errors: [
              {
                de: 'Die Kopie hätte die Fehler des Laufwerks, das sie schreibt.',
                en: 'The copy would have the errors of the drive that writes it.',
              },
            ],
            tab: [
              {
                de: 'Der Schreibschutz verhindert auch das Kopieren.',
                en: 'The write protection prevents copying too.',
              },
              {
                de: 'Der Schreibschutz stört beim Lesen nicht.',
                en: 'Write protection does not get in the way of reading.',
              },
            ],
            size: [
              {
                de: 'Auf eine gewöhnliche Diskette passen nicht so viele Spuren wie auf diese.',
                en: 'An ordinary diskette has no room for as many tracks as this one has.',
              },
              {
                de: 'Die Scheibe ist dieselbe. Besonders ist, wie sie beschrieben wurde.',
                en: 'The disk is the same. What is special is how it was recorded.',
              },
            ],
          }),
        },
        {
          id: 'write',
          label: {
            de: 'Jemand hat den Aufkleber entfernt und auf Spur 36 geschrieben. Was nun?',
            en: 'Someone has taken the tab off and written on track 36. What now?',
          },
          cell: oneOf('new', {
            format: [
              { de: 'Neu formatieren', en: 'Format it again' },
              {
                de: 'Formatieren schreibt Sektoren und löscht auch noch die übrigen Muster.',
                en: 'Formatting writes sectors, and wipes out the other patterns as well.',
              },
            ],
            erase: [
              { de: 'Die Spur mit DC löschen', en: 'Erase the track with DC' },
              {
                de: 'Unter den neuen Daten ist nichts mehr. Das Muster ist überschrieben.',
                en: 'There is nothing left beneath the new data. The pattern is overwritten.',
              },
            ],
            new: [{ de: 'Eine neue kaufen', en: 'Buy a new one' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
