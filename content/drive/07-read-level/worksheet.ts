import type { Worksheet } from '$lib/course';
import { US } from '$lib/sim/time';
import { oneOf } from '../../fdc/one-of';
import { delivered, running } from '../benches';
import { type Check, finalReading, firstReading, inLimits, step, TITLES, verdict } from '../cells';
import { onSide, reading, WORK_DISKETTE, WRITTEN } from '../conditions';
import { differenceOf, heightLegible, showing, TEAC_PAIR } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { dirt: 50 });
const RECORDED = [...reading(WORK_DISKETTE, 79), ...WRITTEN];
/** Two flux changes of 2F. */
const ONE_SWING = 8 * US;
const LEVEL: Check = {
  drive: DRIVE,
  quantity: 'read-level',
  label: { de: 'Lesepegel von Spitze zu Spitze', en: 'Read level from peak to peak' },
  tolerance: 0.07,
  when: [
    ...RECORDED,
    ...differenceOf(TEAC_PAIR),
    ...showing(() => ONE_SWING, 0),
    ...heightLegible(TEAC_PAIR),
  ],
  where: ['scope', ...TEAC_PAIR],
};

export default {
  id: 'read-level',
  title: { de: 'Der Lesepegel', en: 'The read level' },
  stage: STAGES.electronics,
  start: running(DRIVE, 'disk A blank', 'exerciser track 79', 'exerciser seek', 'wait 300ms'),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: 'Beide Kanäle auf AC, INV nur bei CH2, dann ADD. Für die Summe gilt der Bereich von CH1. AUTO-SET nimmt INV und ADD wieder zurück.',
        en: 'Both channels on AC, INV on CH2 only, then ADD. The sum uses the range of CH1. AUTO-SET undoes INV and ADD.',
      },
      items: [
        step(
          'write',
          {
            de: 'Beschreibe Spur 79 einmal: 2F, TRACK, dann WRITE.',
            en: 'Write track 79 once: 2F, TRACK, then WRITE.',
          },
          RECORDED,
          'exerciser',
        ),
        step(
          'difference',
          {
            de: 'Lege CH1 an `A.TP9` und CH2 an `A.TP10`, beide mit AC. Schalte bei CH2 INV ein, dann ADD.',
            en: 'Put CH1 on `A.TP9` and CH2 on `A.TP10`, both with AC. Switch on INV for CH2, then ADD.',
          },
          differenceOf(TEAC_PAIR),
          ...TEAC_PAIR,
          'scope',
        ),
        step(
          'scale',
          { de: 'Stelle CH1 auf 0,2 V pro Teilung.', en: 'Set CH1 to 0.2 V a division.' },
          LEVEL.when,
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Miss die ganze Höhe des Bandes, von der Unterkante bis zur Oberkante.',
        en: 'Measure the whole height of the band, from its lower edge to its upper edge.',
      },
      items: [firstReading('level', LEVEL), verdict('verdict', LEVEL)],
    },
    {
      id: 'clean',
      title: { de: 'Reinigen und nachmessen', en: 'Clean and measure again' },
      hint: {
        de: 'Auf Seite 1 steht noch nichts. Wähle sie am Exerciser und beschreibe die Spur auch dort.',
        en: 'There is nothing on side 1 yet. Choose it on the exerciser and write the track there too.',
      },
      items: [
        step(
          'heads',
          { de: 'Reinige die Köpfe.', en: 'Clean the heads.' },
          [inLimits('read-level')],
          'clean',
        ),
        finalReading(
          'level',
          { ...LEVEL, label: { de: 'Lesepegel auf Seite 0', en: 'Read level on side 0' } },
          onSide(0),
        ),
        finalReading(
          'other',
          {
            ...LEVEL,
            label: {
              de: 'Beschreibe auch Seite 1. Lesepegel dort',
              en: 'Write side 1 as well. Read level there',
            },
          },
          onSide(1),
        ),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: { de: 'Probiere es aus.', en: 'Try it.' },
      items: [
        {
          id: 'invert',
          label: {
            de: 'Was zeigt ADD, wenn du INV vergisst?',
            en: 'What does ADD show if you forget INV?',
          },
          cell: oneOf('line', {
            half: [
              { de: 'Den halben Pegel', en: 'Half the level' },
              { de: 'Den zeigt ein Kanal allein.', en: 'One channel by itself shows that.' },
            ],
            same: [
              { de: 'Dasselbe Bild, nur auf dem Kopf', en: 'The same picture upside down' },
              {
                de: 'Steigt der eine Testpunkt, fällt der andere um ebenso viel.',
                en: 'When one test point rises, the other falls by just as much.',
              },
            ],
            line: [{ de: 'Eine waagerechte Linie', en: 'A level line' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
