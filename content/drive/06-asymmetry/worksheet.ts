import type { Worksheet } from '$lib/course';
import { US } from '$lib/sim/time';
import { condition } from '../../fdc/conditions';
import { WRITABLE } from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { delivered, running } from '../benches';
import { adjust, type Check, finalReading, firstReading, step, TITLES, verdict } from '../cells';
import { reading, WORK_DISKETTE, WRITTEN } from '../conditions';
import { probeOn, showing, standing, visible } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { asymmetry: 1.4 });
const READ_DATA = ['A.TP5', 'EX.RDATA'];
const INNERMOST = reading(WORK_DISKETTE, 79);

/** Between pulses of 1F. */
const INTERVAL = 8 * US;
const writing1F = condition(({ exerciser }) => exerciser.writing?.pattern === '1F', {
  de: 'Der Exerciser schreibt nicht 1F.',
  en: 'The exerciser is not writing 1F.',
});

const SPREAD: Check = {
  drive: DRIVE,
  quantity: 'asymmetry',
  label: {
    de: 'Abstand zwischen früher und später Flanke des zweiten Impulses',
    en: 'Distance between the early and the late edge of the second pulse',
  },
  tolerance: 0.25,
  when: [
    ...INNERMOST,
    ...WRITTEN,
    ...probeOn(READ_DATA),
    ...visible(READ_DATA),
    standing,
    ...showing(() => INTERVAL, 4),
  ],
  where: ['scope', 'A.TP5'],
};

export default {
  id: 'asymmetry',
  title: { de: 'Die Asymmetrie', en: 'Asymmetry' },
  stage: STAGES.electronics,
  start: running(DRIVE, 'disk A blank'),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: '79 ist 64 + 8 + 4 + 2 + 1. Schreibe erst, wenn der Kopf dort steht, und nur eine Spur lang.',
        en: '79 is 64 + 8 + 4 + 2 + 1. Write only once the head is there, and for one track only.',
      },
      ordered: true,
      items: [
        step(
          'track',
          { de: 'Fahre auf die innerste Spur, 79.', en: 'Go to the innermost track, 79.' },
          INNERMOST,
          'exerciser',
        ),
        step(
          'write',
          {
            de: 'Beschreibe die Spur einmal: 1F, TRACK, dann WRITE.',
            en: 'Write the track once: 1F, TRACK, then WRITE.',
          },
          [...INNERMOST, ...WRITABLE, writing1F],
          'exerciser',
        ),
        step(
          'scope',
          {
            de: 'Zeige `A.TP5` mit 2 V und 1 µs pro Teilung.',
            en: 'Show `A.TP5` at 2 V and 1 µs a division.',
          },
          SPREAD.when,
          'A.TP5',
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Etwa acht Teilungen nach dem Trigger stehen zwei fallende Flanken, eine davon blass. Miss von der einen zur anderen.',
        en: 'About eight divisions after the trigger there are two falling edges, one of them faint. Measure from one to the other.',
      },
      items: [firstReading('spread', SPREAD), verdict('verdict', SPREAD)],
    },
    {
      id: 'adjust',
      title: TITLES.adjust,
      hint: {
        de: 'Laufen die Flanken auseinander, drehe andersherum. Liegen sie aufeinander, trägst du 0 ein.',
        en: 'If the edges move apart, turn the other way. When they coincide, enter 0.',
      },
      items: [
        adjust(
          {
            de: 'Schiebe mit R4 die beiden Bilder des Impulses übereinander.',
            en: 'Use R4 to bring the two images of the pulse together.',
          },
          'asymmetry',
          SPREAD,
        ),
        finalReading('spread', SPREAD),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Addiere einen kurzen und einen langen Abstand.',
        en: 'Add a short interval to a long one.',
      },
      items: [
        {
          id: 'third',
          label: {
            de: 'Bei 2 µs pro Teilung siehst du auch den dritten Impuls. Warum steht er immer scharf?',
            en: 'At 2 µs a division you also see the third pulse. Why is it always sharp?',
          },
          cell: oneOf('sum', {
            trigger: [
              {
                de: 'Das Oszilloskop triggert auf ihn noch einmal neu.',
                en: 'The oscilloscope triggers again when it comes.',
              },
              {
                de: 'Pro Durchlauf gibt es nur einen Trigger, ganz links.',
                en: 'There is only one trigger a sweep, on the far left.',
              },
            ],
            sum: [
              {
                de: 'Kurz plus lang ist so viel wie lang plus kurz.',
                en: 'Short plus long is the same as long plus short.',
              },
            ],
            clock: [
              {
                de: 'Er ist ein Taktimpuls vom Quarz.',
                en: 'It is a clock pulse from the crystal.',
              },
              {
                de: 'Alle Impulse an `A.TP5` kommen von der Diskette.',
                en: 'Every pulse at `A.TP5` comes from the diskette.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
