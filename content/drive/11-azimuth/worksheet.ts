import type { Text, Worksheet } from '$lib/course';
import { AZIMUTH_BURSTS } from '$lib/floppy/service/alignment';
import { oneOf } from '../../fdc/one-of';
import { delivered, difference, running } from '../benches';
import { type Check, firstReading, step, TITLES, verdictOn } from '../cells';
import { ALIGNMENT_DISKETTE, reading } from '../conditions';
import { differenceOf, heightLegible, ON_THE_INDEX, showing, TEAC_PAIR } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { azimuth: 20 });
const ON_THE_TRACK = reading(ALIGNMENT_DISKETTE, 68);
const END_OF_D = AZIMUTH_BURSTS.start + 3 * AZIMUTH_BURSTS.every + AZIMUTH_BURSTS.length;
const PICTURE = [
  ...ON_THE_TRACK,
  ...differenceOf(TEAC_PAIR),
  ...ON_THE_INDEX,
  ...showing(() => END_OF_D, 2),
  ...heightLegible(TEAC_PAIR),
];

const ratio = (quantity: 'azimuth-ba' | 'azimuth-dc', tolerance: number, label: Text): Check => ({
  drive: DRIVE,
  quantity,
  label,
  tolerance,
  when: PICTURE,
  where: ['scope'],
});
const B_TO_A = ratio('azimuth-ba', 15, {
  de: 'Höhe von B geteilt durch Höhe von A',
  en: 'Height of B divided by height of A',
});
const D_TO_C = ratio('azimuth-dc', 7, {
  de: 'Höhe von D geteilt durch Höhe von C',
  en: 'Height of D divided by height of C',
});

export default {
  id: 'azimuth',
  title: { de: 'Der Azimut', en: 'Azimuth' },
  stage: STAGES.mechanics,
  start: running(DRIVE, 'disk A alignment', difference('A.TP9', 'A.TP10')),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: '68 ist 64 + 4. Bei 0,5 ms pro Teilung steht das Bild nur mit NORM.',
        en: '68 is 64 + 4. At 0.5 ms a division, the picture stands only with NORM.',
      },
      items: [
        step(
          'track',
          { de: 'Fahre auf Spur 68.', en: 'Go to track 68.' },
          ON_THE_TRACK,
          'exerciser',
        ),
        step(
          'scope',
          {
            de: 'Stelle 50 mV und 0,5 ms pro Teilung ein, dazu NORM.',
            en: 'Set 50 mV and 0.5 ms a division, and NORM.',
          },
          PICTURE,
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Der schmale Burst ganz links zählt nicht mit. A beginnt 1 ms nach dem Trigger. 6 zu 4 Teilungen wären 150 %.',
        en: 'The narrow burst on the far left does not count. A begins 1 ms after the trigger. 6 divisions against 4 would be 150 %.',
      },
      items: [
        firstReading('ba', B_TO_A),
        { id: 'ba-verdict', label: { de: 'B/A ist …', en: 'B/A is …' }, cell: verdictOn(B_TO_A) },
        firstReading('dc', D_TO_C),
        { id: 'dc-verdict', label: { de: 'D/C ist …', en: 'D/C is …' }, cell: verdictOn(D_TO_C) },
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Der Winkel entsteht, wenn der Kopf im Werk in den Schlitten eingesetzt wird.',
        en: 'The angle is fixed when the factory mounts the head in the carriage.',
      },
      items: [
        {
          id: 'remedy',
          label: {
            de: 'Was schreibst du auf den Reparaturzettel?',
            en: 'What do you write on the repair ticket?',
          },
          cell: oneOf('replace', {
            pass: [
              {
                de: 'In Ordnung, denn einer der zwei Werte passt',
                en: 'Passed, since one of the two values is in order',
              },
              {
                de: 'Jeder Wert wacht über eine Richtung. Beide müssen passen.',
                en: 'Each value guards one direction. Both must be in order.',
              },
            ],
            radial: [
              { de: 'Spurlage nachstellen', en: 'Redo the radial alignment' },
              {
                de: 'Das verschiebt den Kopf, dreht ihn aber nicht.',
                en: 'That shifts the head, but does not turn it.',
              },
            ],
            replace: [{ de: 'Kopfschlitten tauschen', en: 'Replace the head carriage' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
