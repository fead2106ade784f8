import { predict, quantity, type Worksheet } from '$lib/course';
import { oneOf } from '../../fdc/one-of';
import { delivered, running } from '../benches';
import { adjust, type Check, finalReading, firstReading, step, TITLES, verdict } from '../cells';
import { reading, WORK_DISKETTE } from '../conditions';
import { A_WHOLE_TURN, INDEX_POINTS, probeOn, standing, visible } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { speed: 95.2 });
const INDEX = ['A.TP4', ...INDEX_POINTS];
const TURNING = reading(WORK_DISKETTE, 0);
const PERIOD: Check = {
  drive: DRIVE,
  quantity: 'period',
  label: {
    de: 'Zeit von einem Indeximpuls zum nächsten',
    en: 'Time from one index pulse to the next',
  },
  tolerance: 2.5,
  when: [...TURNING, ...probeOn(INDEX), standing, ...A_WHOLE_TURN, ...visible(INDEX)],
  where: ['scope', 'A.TP4'],
};

export default {
  id: 'speed',
  title: { de: 'Die Drehzahl', en: 'Spindle speed' },
  stage: STAGES.electronics,
  start: running(DRIVE),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: 'CH1 an `A.TP4`, 2 V und 20 ms pro Teilung, Trigger auf CH1.',
        en: 'CH1 on `A.TP4`, 2 V and 20 ms a division, triggered by CH1.',
      },
      items: [
        step(
          'diskette',
          {
            de: 'Lege eine neue Diskette ein und schließe den Hebel. Der Kopf bleibt auf Spur 0.',
            en: 'Insert a new diskette and close the lever. The head stays on track 0.',
          },
          TURNING,
          'drive A',
        ),
        step(
          'scope',
          {
            de: 'Hole zwei Indeximpulse von `A.TP4` auf den Schirm.',
            en: 'Get two index pulses from `A.TP4` onto the screen.',
          },
          PERIOD.when,
          'A.TP4',
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Miss von fallender Flanke zu fallender Flanke. Die Drehzahl ist 60 000 geteilt durch die Zeit in ms.',
        en: 'Measure from one falling edge to the next. The speed is 60,000 divided by the time in ms.',
      },
      items: [
        firstReading('period', PERIOD),
        verdict('verdict', PERIOD),
        {
          id: 'rpm',
          label: {
            de: 'Mit welcher Drehzahl kam das Laufwerk also an?',
            en: 'So at what speed was the drive turning when it came?',
          },
          cell: predict(quantity(286, '1/min', 4.5)),
        },
      ],
    },
    {
      id: 'adjust',
      title: TITLES.adjust,
      hint: {
        de: 'Der Motor muss schneller werden. Der Zähler des Exercisers zeigt die Zeit genauer als der Schirm.',
        en: 'The motor must go faster. The counter on the exerciser gives the time more exactly than the screen.',
      },
      items: [
        adjust(
          {
            de: 'Stelle mit R1 auf der Motorplatine 200 ms ein.',
            en: 'Set 200 ms with R1 on the motor board.',
          },
          'speed',
          PERIOD,
        ),
        finalReading('period', PERIOD),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Der Controller schreibt immer 250 000 Bit pro Sekunde.',
        en: 'The controller always writes 250,000 bits a second.',
      },
      items: [
        {
          id: 'fast',
          label: {
            de: 'Was droht, wenn ein Laufwerk beim Formatieren viel zu schnell dreht?',
            en: 'What is the risk if a drive turns much too fast while formatting?',
          },
          cell: oneOf('room', {
            room: [
              {
                de: 'Der letzte Sektor passt nicht mehr auf die Spur.',
                en: 'The last sector no longer fits on the track.',
              },
            ],
            dense: [
              {
                de: 'Die Bits liegen zu dicht beieinander.',
                en: 'The bits lie too close together.',
              },
              {
                de: 'Pro Bit läuft mehr Diskette am Kopf vorbei. Die Bits werden länger.',
                en: 'More diskette passes the head for each bit. The bits get longer.',
              },
            ],
            tracks: [
              { de: 'Die Spuren rücken weiter nach außen.', en: 'The tracks move further out.' },
              {
                de: 'Die Lage der Spuren bestimmt der Schrittmotor.',
                en: 'It is the stepper motor that places the tracks.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
