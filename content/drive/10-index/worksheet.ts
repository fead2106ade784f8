import type { Worksheet } from '$lib/course';
import { oneOf } from '../../fdc/one-of';
import { delivered, running } from '../benches';
import { adjust, finalReading, firstReading, step, TITLES, verdict } from '../cells';
import { FROM_INDEX_TO_BURST, indexToBurst } from '../checks';
import { ALIGNMENT_DISKETTE, reading } from '../conditions';
import { acCoupled, probeOn, visible } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { index: -280 });
const PREAMPLIFIER = ['A.TP7', 'A.TP8'];
const DELAY = indexToBurst(DRIVE, 'A.TP7', [
  ...probeOn(PREAMPLIFIER),
  acCoupled(PREAMPLIFIER),
  ...FROM_INDEX_TO_BURST,
  ...visible(PREAMPLIFIER),
]);

export default {
  id: 'index',
  title: { de: 'Der Indexsensor', en: 'The index sensor' },
  stage: STAGES.mechanics,
  start: running(DRIVE, 'disk A alignment'),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: 'Trigger: CH1, fallende Flanke, NORM. CH2 auf AC und 0,5 V oder weniger pro Teilung.',
        en: 'Trigger: CH1, falling edge, NORM. CH2 on AC, at 0.5 V a division or less.',
      },
      items: [
        step(
          'track',
          { de: 'Fahre auf Spur 2.', en: 'Go to track 2.' },
          reading(ALIGNMENT_DISKETTE, 2),
          'exerciser',
        ),
        step(
          'scope',
          {
            de: 'Triggere mit CH1 auf die fallende Flanke von `A.TP4`. Zeige mit CH2 `A.TP7`: AC, 0,5 V und 50 µs pro Teilung.',
            en: 'Trigger with CH1 on the falling edge of `A.TP4`. Show `A.TP7` on CH2: AC, 0.5 V and 50 µs a division.',
          },
          DELAY.when,
          'A.TP4',
          'A.TP7',
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Zähle von der Flanke auf CH1 bis dorthin, wo die Linie von CH2 zum Band wird.',
        en: 'Count from the edge on CH1 to where the line of CH2 becomes a band.',
      },
      items: [firstReading('delay', DELAY), verdict('verdict', DELAY)],
    },
    {
      id: 'adjust',
      title: TITLES.adjust,
      hint: {
        de: 'Der Indeximpuls muss später kommen. Auf dem Schirm wandert dann der Burst nach links.',
        en: 'The index pulse must come later. On the screen, the burst then moves left.',
      },
      items: [
        adjust(
          {
            de: 'Verschiebe den Indexsensor, bis der Burst nach 200 µs beginnt.',
            en: 'Move the index sensor until the burst begins after 200 µs.',
          },
          'index',
          DELAY,
        ),
        finalReading('delay', DELAY),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Zwischen Indexloch und Burst liegt ein fester Winkel.',
        en: 'There is a fixed angle between the index hole and the burst.',
      },
      items: [
        {
          id: 'speed',
          label: {
            de: 'Warum muss vorher die Drehzahl stimmen?',
            en: 'Why must the speed be right first?',
          },
          cell: oneOf('angle', {
            light: [
              {
                de: 'Sonst ist die Lichtschranke zu träge für das Loch.',
                en: 'Otherwise the light barrier is too slow for the hole.',
              },
              {
                de: 'Das Loch braucht Millisekunden, um vorbeizuziehen. Das reicht immer.',
                en: 'The hole takes milliseconds to pass. That is always enough.',
              },
            ],
            angle: [
              { de: 'Du misst einen Winkel als Zeit.', en: 'You measure an angle as a time.' },
            ],
            track: [
              { de: 'Sonst verlässt der Kopf Spur 2.', en: 'Otherwise the head leaves track 2.' },
              {
                de: 'Die Drehzahl bewegt den Schlitten nicht.',
                en: 'The speed does not move the carriage.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
