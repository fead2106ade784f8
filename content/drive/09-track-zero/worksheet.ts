import type { TableTask, Worksheet } from '$lib/course';
import { oneOf } from '../../fdc/one-of';
import { headOn } from '../../fdc/drive-conditions';
import { delivered, running } from '../benches';
import { inLimits, step, verdictOn, voltsAt } from '../cells';
import { reading, SELECTED, WORK_DISKETTE } from '../conditions';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { sensor: -300, stop: -200 });
const ADJUSTED = delivered('teac', {});
const SENSOR_TRUE = inLimits('sensor-0', 'sensor-2', 'sensor-4');

function row(track: 0 | 2 | 4, adjusted: boolean): TableTask['rows'][number] {
  const subject = { drive: adjusted ? ADJUSTED : DRIVE, quantity: `sensor-${track}` } as const;
  const when = reading(WORK_DISKETTE, track);
  return {
    id: `track-${track}`,
    label: { de: `Spur ${track}`, en: `Track ${track}` },
    cells: { volts: voltsAt('A.TP1', subject, adjusted ? [...when, SENSOR_TRUE] : when) },
  };
}

export default {
  id: 'track-zero',
  title: { de: 'Spur-00-Sensor und Anschlag', en: 'The track-00 sensor and stop' },
  stage: STAGES.mechanics,
  start: running(DRIVE, 'disk A blank'),
  equipment: ['service', 'exerciser', 'meter', 'drive A'],
  tasks: [
    {
      id: 'measure',
      title: { de: 'Den Sensor messen', en: 'Measure the sensor' },
      hint: {
        de: 'Die rote Spitze bleibt an `A.TP1`. Fahre die Spur mit SEEK an, bevor du den Wert übernimmst.',
        en: 'The red tip stays on `A.TP1`. Go to the track with SEEK before you record the value.',
      },
      columns: { volts: '`A.TP1`' },
      rows: [row(0, false), row(4, false)],
    },
    {
      id: 'adjust',
      title: { de: 'Den Sensor einstellen', en: 'Set the sensor' },
      hint: {
        de: 'Auf Spur 2 ist die Spannung zu klein. Schiebe den Sensor nach innen (rechts).',
        en: 'The voltage on track 2 is too low. Slide the sensor inwards (right).',
      },
      items: [
        {
          id: 'verdict',
          label: {
            de: 'Vor dem Abgleich ist die Spannung auf Spur 0 …',
            en: 'Before any adjustment, the voltage on track 0 is …',
          },
          cell: verdictOn({ drive: DRIVE, quantity: 'sensor-0' }),
        },
        step(
          'sensor',
          {
            de: 'Fahre auf Spur 2 und verschiebe den Sensor, bis `A.TP1` 1,0 V zeigt.',
            en: 'Go to track 2 and slide the sensor until `A.TP1` shows 1.0 V.',
          },
          [...reading(WORK_DISKETTE, 2), SENSOR_TRUE],
          'adjuster sensor',
        ),
      ],
    },
    {
      id: 'again',
      title: { de: 'Nachmessen', en: 'Measure again' },
      hint: {
        de: 'Die Werte zählen erst, wenn der Sensor eingestellt ist.',
        en: 'The values count only once the sensor is set.',
      },
      columns: { volts: '`A.TP1`' },
      rows: [row(2, true), row(4, true), row(0, true)],
    },
    {
      id: 'stop',
      title: { de: 'Den Anschlag einstellen', en: 'Set the stop' },
      hint: {
        de: 'Das Spiel ist zu groß. Drehe den Anschlag nach innen, auf den Schlitten zu.',
        en: 'There is too much play. Screw the stop inwards, towards the carriage.',
      },
      items: [
        step(
          'play',
          {
            de: 'Fahre auf Spur 0, tippe den Anschlag an und stelle unter der Lupe etwa 0,13 mm Spiel ein.',
            en: 'Go to track 0, tap the stop, and set about 0.13 mm of play under the magnifier.',
          },
          [...SELECTED, headOn(0), inLimits('stop-play')],
          'adjuster stop',
        ),
        {
          id: 'order',
          label: {
            de: 'Warum kommen Sensor und Anschlag erst nach der Spurlage dran?',
            en: 'Why do the sensor and the stop come after the radial alignment?',
          },
          cell: oneOf('moves', {
            moves: [
              {
                de: 'Mit dem Motor verschiebt sich auch Spur 0 des Schlittens.',
                en: 'Moving the motor also moves where the carriage has track 0.',
              },
            ],
            reads: [
              {
                de: 'Der Sensor braucht ein sauberes Lesesignal von der Diskette.',
                en: 'The sensor needs a clean read signal from the diskette to work.',
              },
              {
                de: 'Die Lichtschranke sieht nur die Fahne am Schlitten.',
                en: 'The light barrier sees only the vane on the carriage.',
              },
            ],
            habit: [
              { de: 'Die Reihenfolge ist nur Gewohnheit.', en: 'The order is just a habit.' },
              {
                de: 'Sensor und Anschlag sitzen am Rahmen. Was bewegt sich beim Abgleich der Spurlage?',
                en: 'The sensor and the stop are fixed to the frame. What moves during radial alignment?',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
