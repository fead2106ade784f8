import type { Worksheet } from '$lib/course';
import { oneOf } from '../../fdc/one-of';
import { delivered, difference, running } from '../benches';
import { adjust, type Check, finalReading, firstReading, TITLES, verdict } from '../cells';
import { FROM_INDEX_TO_BURST, indexToBurst, lobeRatio } from '../checks';
import { ALIGNMENT_DISKETTE, reading } from '../conditions';
import { differenceOf, MITSUBISHI_PAIR, visible } from '../picture';
import { STAGES } from '../stages';

const FAULTS = { radial: -40, index: -260 };
const DRIVE = delivered('mitsubishi', { ...FAULTS, speed: 98.8 });
const AT_SPEED = delivered('mitsubishi', FAULTS);

const PERIOD: Check = {
  drive: DRIVE,
  quantity: 'period',
  label: {
    de: 'Zeit einer Umdrehung auf Spur 0, vom Zähler des Exercisers',
    en: 'Time of one turn on track 0, from the counter on the exerciser',
  },
  tolerance: 0.5,
  when: reading(ALIGNMENT_DISKETTE, 0),
  where: ['exerciser'],
};
const LOBES = lobeRatio(AT_SPEED, 32, MITSUBISHI_PAIR);
const DELAY = indexToBurst(AT_SPEED, 'A.TPB9', [
  ...differenceOf(MITSUBISHI_PAIR),
  ...FROM_INDEX_TO_BURST,
  ...visible(MITSUBISHI_PAIR),
]);

export default {
  id: 'mitsubishi',
  title: { de: 'Ein anderes Modell: Mitsubishi M4853', en: 'Another model: the Mitsubishi M4853' },
  stage: STAGES.practice,
  // The knobs are as for the TEAC's cat's eye; the learner finds the test points.
  start: running(
    DRIVE,
    'disk A alignment',
    difference('A.TPB9', 'A.TPB10'),
    'scope ch1 off',
    'scope ch2 off',
  ),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'speed',
      title: { de: 'Drehzahl', en: 'Speed' },
      hint: {
        de: 'Der Motor ist etwas zu langsam. Hier gelten 198,6 bis 201,4 ms.',
        en: 'The motor is a little slow. The limits here are 198.6 to 201.4 ms.',
      },
      items: [
        firstReading('before', PERIOD),
        verdict('verdict', PERIOD),
        adjust({ de: 'Stelle 200 ms ein.', en: 'Set 200 ms.' }, 'speed', PERIOD),
        finalReading('after', PERIOD),
      ],
    },
    {
      id: 'radial',
      title: { de: 'Spurlage', en: 'Radial alignment' },
      hint: {
        de: 'Spur 32, CH1 an `A.TPB9`, CH2 an `A.TPB10`, 50 mV pro Teilung. Der zweite Bauch ist größer: Der Kopf muss nach innen.',
        en: 'Track 32, CH1 on `A.TPB9`, CH2 on `A.TPB10`, 50 mV a division. The second lobe is the larger, so the head must go inwards.',
      },
      items: [
        firstReading('before', LOBES),
        verdict('verdict', LOBES),
        adjust(
          { de: 'Mache die Bäuche gleich groß.', en: 'Make the lobes equal.' },
          'radial',
          LOBES,
        ),
        finalReading('after', LOBES),
      ],
    },
    {
      id: 'index',
      title: { de: 'Indexsensor', en: 'Index sensor' },
      hint: {
        de: 'Spur 2, 0,1 V und 50 µs pro Teilung, NORM. Die Tastköpfe bleiben, wo sie sind.',
        en: 'Track 2, 0.1 V and 50 µs a division, NORM. The probes stay where they are.',
      },
      items: [
        firstReading('before', DELAY),
        verdict('verdict', DELAY),
        adjust({ de: 'Stelle 200 µs ein.', en: 'Set 200 µs.' }, 'index', DELAY),
        finalReading('after', DELAY),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Vergleiche beide Werte mit beiden Spalten der Tabelle.',
        en: 'Compare both values with both columns of the table.',
      },
      items: [
        {
          id: 'limits',
          label: {
            de: 'Ein Laufwerk zeigt 202 ms und ein Verhältnis von 72 %. Besteht es?',
            en: 'A drive shows 202 ms and a ratio of 72 %. Does it pass?',
          },
          cell: oneOf('teac', {
            teac: [{ de: 'Nur, wenn es ein TEAC ist', en: 'Only if it is a TEAC' }],
            mitsubishi: [
              { de: 'Nur, wenn es ein Mitsubishi ist', en: 'Only if it is a Mitsubishi' },
              {
                de: 'Das Mitsubishi hat die engeren Grenzen.',
                en: 'The Mitsubishi has the tighter limits.',
              },
            ],
            neither: [
              { de: 'In keinem Fall', en: 'Not in either case' },
              {
                de: 'Eines der Modelle erlaubt 203 ms und 70 %.',
                en: 'One of the models allows 203 ms and 70 %.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
