import { predict, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { placeLike } from '../parts-list';
import { resistance } from '../resistance';

const THIRD_BAND = {
  de: 'Der dritte Ring zählt die Nullen.',
  en: 'The third band counts the zeros.',
};

export default {
  id: 'a2',
  number: 'A2',
  title: { de: 'Die Platine bestücken', en: 'Placing the parts' },
  stage: STAGES.building,
  start: BENCHES.bare,
  equipment: [],
  tasks: [
    {
      id: 'colours',
      title: { de: 'Farbringe lesen', en: 'Reading the bands' },
      hint: {
        de: 'Stelle die drei Farben oben ein. Der dritte Ring ist keine Ziffer, sondern die Anzahl der Nullen.',
        en: 'Set the three colours above. The third band is not a figure but the number of zeros.',
      },
      items: [
        {
          id: 'small',
          label: { de: 'Rot, rot, braun', en: 'Red, red, brown' },
          cell: predict(resistance(220), { traps: [[resistance(221), THIRD_BAND]] }),
        },
        {
          id: 'middle',
          label: { de: 'Braun, schwarz, orange', en: 'Brown, black, orange' },
          cell: predict(resistance(10e3), { traps: [[resistance(103), THIRD_BAND]] }),
        },
        {
          id: 'large',
          label: { de: 'Grün, blau, orange', en: 'Green, blue, orange' },
          cell: predict(resistance(56e3), { traps: [[resistance(563), THIRD_BAND]] }),
        },
      ],
    },
    {
      id: 'place',
      title: { de: 'Wohin gehört das Teil?', en: 'Where does the part go?' },
      hint: {
        de: 'Bestimme den Wert, suche ihn in der Liste unter der Platine und tippe auf den Platz mit diesem Namen.',
        en: 'Work out the value, find it in the list below the board, and tap the place of that name.',
      },
      items: [
        {
          id: 'diode',
          label: { de: 'Eine Diode im Glasgehäuse', en: 'A diode in a glass case' },
          cell: placeLike('D1'),
        },
        {
          id: 'oscillator',
          label: {
            de: 'Ein Widerstand: orange, orange, braun',
            en: 'A resistor: orange, orange, brown',
          },
          cell: placeLike('R10'),
        },
        {
          id: 'pull-up',
          label: {
            de: 'Ein Widerstand: gelb, violett, rot',
            en: 'A resistor: yellow, violet, red',
          },
          cell: placeLike('R1'),
        },
        {
          id: 'timer',
          label: {
            de: 'Ein Widerstand: braun, grün, gelb',
            en: 'A resistor: brown, green, yellow',
          },
          cell: placeLike('R8'),
        },
        {
          id: 'ceramic',
          label: {
            de: 'Ein Keramikkondensator mit dem Aufdruck 27p',
            en: 'A ceramic capacitor marked 27p',
          },
          cell: placeLike('C8'),
        },
        {
          id: 'tantalum',
          label: {
            de: 'Ein Tantal-Elko mit dem Aufdruck 47µ 16V',
            en: 'A tantalum capacitor marked 47µ 16V',
          },
          cell: placeLike('C6'),
        },
      ],
    },
    {
      id: 'care',
      title: { de: 'Vor dem Löten', en: 'Before you solder' },
      hint: {
        de: 'Achte auf Bauteile, deren beide Enden verschieden markiert sind.',
        en: 'Look for parts whose two ends are marked differently.',
      },
      items: [
        {
          id: 'polarity',
          label: {
            de: 'Bei welchen Teilen kommt es auf die Richtung an?',
            en: 'Which parts must go in the right way round?',
          },
          cell: oneOf('polar', {
            polar: [{ de: 'Tantal-Elkos und Diode', en: 'Tantalum capacitors and the diode' }],
            capacitors: [
              { de: 'Alle Kondensatoren und der Quarz', en: 'All the capacitors and the crystal' },
              {
                de: 'Keramikkondensatoren und Quarze haben zwei gleiche Anschlüsse.',
                en: 'Ceramic capacitors and crystals have two leads that are alike.',
              },
            ],
            resistors: [
              { de: 'Widerstände', en: 'Resistors' },
              {
                de: 'Gleich ausgerichtet lassen sie sich besser ablesen, dem Strom ist es egal.',
                en: 'They are easier to read if they all face one way, but the current does not care.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
