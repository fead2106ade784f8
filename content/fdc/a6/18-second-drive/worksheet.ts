import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition, ON_THE_BUS } from '../../conditions';
import { COMMAND_CONTROLS } from '../../controller-cells';
import { A_CONNECTED, jumperedTo, onTheCable, selected, selects } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const ONE_TERMINATOR = [
  condition(({ drives }) => !drives.A.terminator, {
    de: 'Laufwerk A hat noch seine Abschlusswiderstände.',
    en: 'Drive A still has its terminator.',
  }),
  condition(({ drives }) => drives.B.terminator, {
    de: 'Laufwerk B sitzt am Kabelende, hat aber keine Abschlusswiderstände.',
    en: 'Drive B is at the end of the cable but has no terminator.',
  }),
];

export default {
  id: 'a6.18',
  number: 'A6.18',
  title: { de: 'Das zweite Laufwerk', en: 'The second drive' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'generator', 'drive A', 'drive B'],
  tasks: [
    {
      id: 'connect',
      title: { de: 'Laufwerk B anschließen', en: 'Connect drive B' },
      hint: {
        de: 'An den Rückseiten: B bekommt DS1 und das Kabel, bei A ziehst du die Abschlusswiderstände.',
        en: 'At the backs: B gets DS1 and the cable, and A loses its terminator.',
      },
      items: [
        {
          id: 'jumper',
          label: {
            de: 'Stecke die Brücke von B so, dass es auf `/SEL1` hört.',
            en: "Set B's jumper so that it answers to `/SEL1`.",
          },
          cell: done([jumperedTo('B', 1)], { where: ['drive B'] }),
        },
        {
          id: 'cable',
          label: {
            de: 'Schließe B am Ende des Kabels an.',
            en: 'Connect B to the end of the cable.',
          },
          cell: done([onTheCable('A'), onTheCable('B')], { where: ['drive B'] }),
        },
        {
          id: 'terminator',
          label: {
            de: 'Lass die Abschlusswiderstände nur im letzten Laufwerk.',
            en: 'Leave a terminator in the last drive only.',
          },
          cell: done(ONE_TERMINATOR, { where: ['drive A', 'drive B'] }),
        },
      ],
    },
    {
      id: 'select',
      title: { de: 'Laufwerk B auswählen', en: 'Select drive B' },
      hint: {
        de: 'Schalte ein, stelle Adresse `00C4` und Daten `02` ein und tippe auf IOW. Sieh dir dabei beide Laufwerke an.',
        en: 'Switch on, set address `00C4` and data `02`, and tap IOW. Watch both drives as you do.',
      },
      items: [
        {
          id: 'write',
          label: { de: 'Schreibe `02` in den Steuerport.', en: 'Write `02` to the control port.' },
          cell: done(
            [
              ...A_CONNECTED,
              ...ON_THE_BUS,
              onTheCable('B'),
              jumperedTo('B', 1),
              selects(0x02, {
                de: 'Der Steuerport hat kein Wort bekommen, das nur B auswählt.',
                en: 'The control port has not been given a word that selects B alone.',
              }),
              selected('B'),
            ],
            { where: COMMAND_CONTROLS },
          ),
        },
        {
          id: 'seen',
          label: { de: 'Was geschieht dabei?', en: 'What happens?' },
          cell: oneOf('motors', {
            alone: [
              {
                de: 'Nur B leuchtet, und nur sein Motor läuft.',
                en: 'Only B lights up, and only its motor runs.',
              },
              {
                de: 'Es gibt nur eine Leitung `/MOT ON`. Tippe noch einmal auf IOW und sieh auf A.',
                en: 'There is only one `/MOT ON` line. Tap IOW again and look at A.',
              },
            ],
            motors: [
              {
                de: 'Nur B leuchtet, aber beide Motoren laufen.',
                en: 'Only B lights up, but both motors run.',
              },
            ],
            both: [
              {
                de: 'Beide leuchten, und beide Motoren laufen.',
                en: 'Both light up, and both motors run.',
              },
              {
                de: 'Wenn beide leuchten, hören beide auf dieselbe Leitung. Prüfe die Brücken.',
                en: 'If both light up, both answer to the same line. Check the jumpers.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
