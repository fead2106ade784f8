import type { Text, Worksheet } from '$lib/course';
import { US } from '$lib/sim/time';
import { condition } from '../../fdc/conditions';
import { WRITABLE } from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { delivered, running } from '../benches';
import { adjust, type Check, finalReading, firstReading, step, TITLES, verdict } from '../cells';
import { spinning, WORK_DISKETTE } from '../conditions';
import { probeOn, showing, triggeredBy, trueTime, visible } from '../picture';
import { STAGES } from '../stages';

const DRIVE = delivered('teac', { erase: 75 });
const GATE = ['A.TP2'];
const WRITING = [
  ...spinning(WORK_DISKETTE),
  ...WRITABLE,
  condition(({ exerciser }) => exerciser.writing?.length === 'bursts', {
    de: 'Der Exerciser schreibt nicht in Stößen.',
    en: 'The exerciser is not writing in bursts.',
  }),
];

const delay = (
  quantity: 'erase-on' | 'erase-off',
  slope: 'rising' | 'falling',
  label: Text,
): Check => ({
  drive: DRIVE,
  quantity,
  label,
  tolerance: 25,
  when: [
    ...WRITING,
    ...probeOn(GATE),
    ...triggeredBy(['EX.WG'], slope),
    ...showing(trueTime(quantity, US), 1),
    ...visible(GATE),
  ],
  where: ['scope', 'A.TP2', 'EX.WG'],
});
const ON = delay('erase-on', 'falling', {
  de: 'Einschalten: von `EX.WG` fallend bis `A.TP2` steigend',
  en: 'Switching on: from `EX.WG` falling to `A.TP2` rising',
});
const OFF = delay('erase-off', 'rising', {
  de: 'Ausschalten: von `EX.WG` steigend bis `A.TP2` fallend',
  en: 'Switching off: from `EX.WG` rising to `A.TP2` falling',
});

export default {
  id: 'erase-delay',
  title: { de: 'Die Löschverzögerung', en: 'The erase delay' },
  stage: STAGES.electronics,
  start: running(DRIVE, 'disk A blank'),
  equipment: ['service', 'exerciser', 'scope', 'drive A'],
  tasks: [
    {
      id: 'setup',
      title: TITLES.setUp,
      hint: {
        de: 'Trigger auf CH1, fallende Flanke, 100 µs pro Teilung. ADD bleibt aus.',
        en: 'Trigger on CH1, falling edge, 100 µs a division. ADD stays off.',
      },
      items: [
        step(
          'write',
          {
            de: 'Wähle am Exerciser 2F und BURSTS, und drücke WRITE.',
            en: 'Choose 2F and BURSTS on the exerciser, and press WRITE.',
          },
          WRITING,
          'exerciser',
        ),
        step(
          'scope',
          {
            de: 'Lege CH1 an `EX.WG` und CH2 an `A.TP2`. Triggere auf die fallende Flanke von CH1, bei 100 µs pro Teilung.',
            en: 'Put CH1 on `EX.WG` and CH2 on `A.TP2`. Trigger on the falling edge of CH1, at 100 µs a division.',
          },
          ON.when,
          'EX.WG',
          'A.TP2',
          'scope',
        ),
      ],
    },
    {
      id: 'measure',
      title: TITLES.measure,
      hint: {
        de: 'Zähle ab dem Triggerpunkt, eine Teilung vom linken Rand. Für das Ausschalten wechselst du die Triggerflanke.',
        en: 'Count from the trigger point, one division from the left. For switching off, change the trigger slope.',
      },
      items: [
        firstReading('on', ON),
        firstReading('off', OFF),
        {
          ...verdict('verdict', OFF),
          label: {
            de: 'Vor dem Abgleich ist die Ausschaltverzögerung …',
            en: 'Before any adjustment, the switch-off delay is …',
          },
        },
      ],
    },
    {
      id: 'adjust',
      title: TITLES.adjust,
      hint: {
        de: 'Bleib auf der steigenden Flanke und schiebe das Ende des Löschens auf etwa 900 µs.',
        en: 'Stay on the rising edge, and move the end of erasing to about 900 µs.',
      },
      items: [
        adjust(
          {
            de: 'Stelle mit „R1 Löschen“ die Ausschaltverzögerung ein.',
            en: 'Set the switch-off delay with the erase trimmer R1.',
          },
          'erase',
          OFF,
          'erase-on',
        ),
        finalReading('off', OFF),
        finalReading('on', ON),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Wo ist das zuletzt geschriebene Bit, wenn der Schreibstrom endet?',
        en: 'Where is the last bit written when the write current ends?',
      },
      items: [
        {
          id: 'early',
          label: {
            de: 'Der Löschstrom endet zu früh. Was bleibt zurück?',
            en: 'The erase current ends too early. What does that leave?',
          },
          cell: oneOf('end', {
            start: [
              {
                de: 'Ein Sektor, dem die ersten Bytes fehlen',
                en: 'A sector whose first bytes are missing',
              },
              {
                de: 'Die Daten schreibt der andere Spalt, und es geht um das Ende.',
                en: 'The other gap writes the data, and this is about the end.',
              },
            ],
            next: [
              {
                de: 'Ein angelöschtes Adressfeld beim nächsten Sektor',
                en: 'A partly erased address field in the next sector',
              },
              {
                de: 'Das droht, wenn der Strom zu lange fließt.',
                en: 'That is the risk if the current flows for too long.',
              },
            ],
            end: [
              {
                de: 'Ein Sektorende mit unsauberen Rändern',
                en: 'A sector whose end has untrimmed edges',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
