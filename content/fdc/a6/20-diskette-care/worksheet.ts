import { type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

export default {
  id: 'a6.20',
  number: 'A6.20',
  title: { de: 'Mit Disketten umgehen', en: 'Looking after diskettes' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'drive A'],
  tasks: [
    {
      id: 'care',
      title: { de: 'Was tust du?', en: 'What do you do?' },
      hint: {
        de: 'Die Scheibe muss sauber, eben und fern von Magnetfeldern bleiben. Auch der Schreibkopf ist ein Magnet.',
        en: 'The disc must stay clean, flat and away from magnetic fields. The write head is a magnet too.',
      },
      items: [
        {
          id: 'hold',
          label: { de: 'Wo fasst du eine Diskette an?', en: 'Where do you hold a diskette?' },
          cell: oneOf('label', {
            slot: [
              { de: 'Am länglichen Fenster', en: 'By the oblong slot' },
              {
                de: 'Dort liegt die Magnetschicht frei.',
                en: 'The magnetic coating is bare there.',
              },
            ],
            label: [{ de: 'An der Hülle, beim Etikett', en: 'By the jacket, at the label' }],
            hub: [
              { de: 'Mit dem Finger im Mittelloch', en: 'With a finger through the centre hole' },
              {
                de: 'Der Rand des Lochs ist schon die Scheibe, und an ihm wird sie zentriert.',
                en: 'The rim of that hole is the disc itself, and the drive centres it there.',
              },
            ],
          }),
        },
        {
          id: 'store',
          label: {
            de: 'Du brauchst sie erst morgen wieder. Wohin damit?',
            en: 'You will not need it until tomorrow. Where does it go?',
          },
          cell: oneOf('sleeve', {
            monitor: [
              {
                de: 'In ihrer Papiertasche auf den Monitor',
                en: 'In its sleeve, on top of the monitor',
              },
              {
                de: 'Ein Röhrenmonitor wird warm und hat kräftige Spulen.',
                en: 'A monitor with a tube gets warm and has strong coils.',
              },
            ],
            board: [
              { de: 'Mit einem Magneten an die Tafel', en: 'On the whiteboard, under a magnet' },
              {
                de: 'Der Magnet löscht die Daten auch durch die Hülle.',
                en: 'The magnet erases data right through the jacket.',
              },
            ],
            sleeve: [{ de: 'In ihrer Papiertasche in die Box', en: 'In its sleeve, in the box' }],
          }),
        },
        {
          id: 'stuck',
          label: {
            de: 'Sie klemmt beim Einschieben. Was nun?',
            en: 'It sticks on the way in. What now?',
          },
          cell: oneOf('withdraw', {
            withdraw: [
              {
                de: 'Herausziehen und nach der Ursache sehen',
                en: 'Pull it out and look for the cause',
              },
            ],
            push: [
              {
                de: 'Mit beiden Daumen gleichmäßig nachdrücken',
                en: 'Press it home evenly with both thumbs',
              },
              {
                de: 'Dabei knickt sie, und über einem Knick verliert der Kopf den Kontakt.',
                en: 'That creases it, and the head loses contact over a crease.',
              },
            ],
            lever: [
              { de: 'Mit dem Hebel nachhelfen', en: 'Help it along with the lever' },
              {
                de: 'Der Hebel quetscht dann die Scheibe neben dem Mittelloch.',
                en: 'The lever then crushes the disc beside the centre hole.',
              },
            ],
          }),
        },
        {
          id: 'power',
          label: {
            de: 'Warum nimmst du sie vor dem Ein- und Ausschalten heraus?',
            en: 'Why do you take it out before switching on or off?',
          },
          cell: oneOf('write', {
            fade: [
              { de: 'Ohne Strom verliert sie ihre Daten.', en: 'It loses its data without power.' },
              {
                de: 'Die Magnetisierung hält auch ohne Strom.',
                en: 'Magnetisation lasts without power.',
              },
            ],
            write: [
              {
                de: 'Der Kopf könnte ungewollt schreiben.',
                en: 'The head could write by accident.',
              },
            ],
            motor: [
              {
                de: 'Der Motor läuft mit Diskette nicht an.',
                en: 'The motor cannot start with a diskette in.',
              },
              { de: 'Das tut er bei jedem Zugriff.', en: 'It does so at every access.' },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
