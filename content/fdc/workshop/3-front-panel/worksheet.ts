import { integer, predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { inOrder } from '../figure-cells';

export default {
  id: 'a3',
  number: 'A3',
  title: { de: 'Die Frontplatte', en: 'The front panel' },
  stage: STAGES.building,
  start: BENCHES.bare,
  equipment: [],
  tasks: [
    {
      id: 'drawing',
      title: { de: 'Die Zeichnung lesen', en: 'Reading the drawing' },
      hint: {
        de: 'Teile die Breite durch 5,08 mm und runde auf. Eine Schraube M2,5 ist 2,5 mm dick.',
        en: 'Divide the width by 5.08 mm and round up. An M2.5 screw is 2.5 mm thick.',
      },
      items: [
        {
          id: 'units',
          label: {
            de: 'Wie viele Teilungseinheiten belegt die Platte?',
            en: 'How many units of pitch does the panel take up?',
          },
          cell: predict(integer(5)),
        },
        {
          id: 'clearance',
          label: {
            de: 'Warum ist sie 0,3 mm schmaler als ihr Platz?',
            en: 'Why is it 0.3 mm narrower than its place?',
          },
          cell: oneOf('play', {
            air: [
              {
                de: 'Durch den Spalt strömt die Kühlluft',
                en: 'Cooling air flows through the gap',
              },
              {
                de: 'Dafür wäre der Spalt viel zu eng. Die Luft steigt zwischen den Karten auf.',
                en: 'The gap is far too narrow for that. The air rises between the cards.',
              },
            ],
            insulation: [
              {
                de: 'Die Platten dürfen sich elektrisch nicht berühren',
                en: 'The panels must not touch electrically',
              },
              {
                de: 'Sie sind ohnehin alle an denselben Rahmen geschraubt.',
                en: 'They are all screwed to the same frame anyway.',
              },
            ],
            play: [
              {
                de: 'Sie soll neben anderen nicht klemmen',
                en: 'So that it does not jam beside others',
              },
            ],
          }),
        },
        {
          id: 'drill',
          label: {
            de: 'Welcher Bohrer passt für eine Schraube M2,5, die frei durchgehen soll?',
            en: 'Which drill suits an M2.5 screw that is to pass through freely?',
          },
          cell: oneOf('wide', {
            wide: [{ de: '2,7 mm', en: '2.7 mm' }],
            core: [
              { de: '2,05 mm', en: '2.05 mm' },
              {
                de: 'Das wäre das Kernloch, in das man ein Gewinde schneidet.',
                en: 'That would be the hole in which to tap a thread.',
              },
            ],
            exact: [
              { de: '2,5 mm', en: '2.5 mm' },
              {
                de: 'Ohne Spiel klemmt die Schraube beim kleinsten Versatz.',
                en: 'With no clearance, the slightest offset jams the screw.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'steps',
      title: { de: 'Die Platte anfertigen', en: 'Making the panel' },
      hint: {
        de: 'Zuerst alles, was Späne macht. Danach alles, was eine saubere Fläche braucht.',
        en: 'First everything that makes swarf, then everything that needs a clean surface.',
      },
      items: [
        {
          id: 'order',
          label: { de: 'In welcher Reihenfolge arbeitest du?', en: 'In what order do you work?' },
          cell: inOrder('mark drill degrease letter spray', {
            letter: [
              { de: 'Beschriften', en: 'Letter it' },
              {
                de: 'Auf Fett und Bohröl halten weder Tusche noch Abreibebuchstaben.',
                en: 'Neither ink nor transfer letters hold on grease and cutting oil.',
              },
            ],
            drill: [
              { de: 'Bohren und entgraten', en: 'Drill and deburr' },
              {
                de: 'Ohne Körnung verläuft der Bohrer.',
                en: 'Without a punch mark the drill wanders.',
              },
            ],
            spray: [
              { de: 'Klarlack aufsprühen', en: 'Spray on clear lacquer' },
              {
                de: 'Der Lack soll die Schrift schützen, also muss sie darunter liegen.',
                en: 'The lacquer is to protect the lettering, which must therefore lie under it.',
              },
            ],
            mark: [{ de: 'Anreißen und körnen', en: 'Mark out and centre-punch' }],
            degrease: [
              { de: 'Reinigen und entfetten', en: 'Clean and degrease' },
              {
                de: 'Beim Bohren wird die Platte wieder schmutzig.',
                en: 'Drilling makes the panel dirty again.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
