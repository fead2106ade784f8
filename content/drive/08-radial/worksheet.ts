import type { Worksheet } from '$lib/course';
import { oneOf } from '../../fdc/one-of';
import { delivered, difference, running } from '../benches';
import { adjust, finalReading, firstReading, step, TITLES, verdict } from '../cells';
import { lobeRatio } from '../checks';
import { ALIGNMENT_DISKETTE, onSide, reading } from '../conditions';
import { TEAC_PAIR } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { radial: 60 });
const LOBES = lobeRatio(DRIVE, 36, TEAC_PAIR);

export default {
  id: 'radial',
  title: { de: 'Die Spurlage', en: 'Radial alignment' },
  stage: STAGES.mechanics,
  start: running(DRIVE, difference('A.TP9', 'A.TP10')),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: '36 ist 32 + 4. Erst SEEK bewegt den Kopf. Nach AUTO-SET musst du ADD, INV und EXT neu einstellen.',
        en: '36 is 32 + 4. The head moves only when you press SEEK. After AUTO-SET you must set ADD, INV and EXT again.',
      },
      items: [
        step(
          'diskette',
          { de: 'Lege die Justierdiskette ein.', en: 'Insert the alignment diskette.' },
          ALIGNMENT_DISKETTE,
          'drive A',
        ),
        step(
          'track',
          { de: 'Fahre auf Spur 36.', en: 'Go to track 36.' },
          reading(ALIGNMENT_DISKETTE, 36),
          'exerciser',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Zähle für jeden Bauch die Teilungen von der unteren bis zur oberen Spitze. 2 zu 5 Teilungen wären 40 %.',
        en: 'For each lobe, count the divisions from its bottom to its top. 2 divisions against 5 would be 40 %.',
      },
      items: [firstReading('ratio', LOBES), verdict('verdict', LOBES)],
    },
    {
      id: 'adjust',
      title: TITLES.adjust,
      hint: {
        de: 'Der erste Bauch ist größer, also steht der Kopf zu weit innen. Verschiebe den Motor nach außen (links), bis beide gleich hoch sind.',
        en: 'The first lobe is the larger, so the head is too far in. Move the motor outwards (left) until both are equally tall.',
      },
      items: [
        adjust(
          {
            de: 'Verschiebe den Schrittmotor, bis die Bäuche möglichst gleich sind.',
            en: 'Move the stepper motor until the lobes are as equal as you can get them.',
          },
          'radial',
          LOBES,
        ),
        finalReading(
          'ratio',
          {
            ...LOBES,
            label: { de: 'Verhältnis der Bäuche auf Seite 0', en: 'Ratio of the lobes on side 0' },
          },
          onSide(0),
        ),
        finalReading(
          'other',
          {
            ...LOBES,
            label: { de: 'Verhältnis der Bäuche auf Seite 1', en: 'Ratio of the lobes on side 1' },
          },
          onSide(1),
        ),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Schiebe den Kopf in der Zeichnung ganz an den Rand.',
        en: 'In the drawing, slide the head right to one end.',
      },
      items: [
        {
          id: 'one-lobe',
          label: {
            de: 'Ein anderes Laufwerk zeigt auf Spur 36 nur einen Bauch. Was heißt das?',
            en: 'Another drive shows only one lobe on track 36. What does that mean?',
          },
          cell: oneOf('far', {
            dirty: [
              {
                de: 'Sein Kopf ist verschmutzt und liest zu schwach.',
                en: 'Its head is dirty and reads too weakly.',
              },
              { de: 'Schmutz macht beide Bäuche kleiner.', en: 'Dirt shrinks both lobes.' },
            ],
            far: [
              { de: 'Sein Kopf steht weit neben der Spur.', en: 'Its head is far off the track.' },
            ],
            side: [
              { de: 'Einer seiner beiden Köpfe ist defekt.', en: 'One of its two heads is dead.' },
              {
                de: 'Beide Bäuche stammen vom selben Kopf, je einer aus einer halben Umdrehung.',
                en: 'Both lobes come from the same head, each from half a turn.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
