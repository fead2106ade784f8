import { level, predict, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition, fitted } from '../../conditions';
import { A_SELECTED, LOADED, motorAtSpeed, repeatOff } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const IN_PLACE = [fitted('IC11'), fitted('IC14'), ...LOADED, ...A_SELECTED];

const atRest = condition(({ drives }) => !drives.A.motorOn && drives.A.speed === 0, {
  de: 'Der Motor dreht sich noch.',
  en: 'The motor is still turning.',
});

export default {
  id: 'a6.23',
  number: 'A6.23',
  title: { de: 'Ist das Laufwerk bereit?', en: 'Is the drive ready?' },
  stage: STAGES.drives,
  start: BENCHES.index,
  equipment: ['board', 'generator', 'drive A', 'probe'],
  tasks: [
    {
      id: 'ready',
      title: { de: 'LWREADY an `MP.H`', en: 'LWREADY at `MP.H`' },
      hint: {
        de: 'Diskette hinein, Hebel zu, `00C4` und `01` einstellen, AUTO an: Das ist die erste Messung. Für die zweite schaltest du AUTO aus und wartest fünf Sekunden.',
        en: 'Diskette in, lever closed, set `00C4` and `01`, AUTO on: that is the first reading. For the second, switch AUTO off and wait five seconds.',
      },
      items: [
        {
          id: 'running',
          label: { de: 'Der Motor läuft', en: 'Motor running' },
          cell: probeLevel(sameSignal('MP.H'), 'H', { when: [...IN_PLACE, motorAtSpeed] }),
        },
        {
          id: 'stopped',
          label: { de: 'Der Motor steht', en: 'Motor stopped' },
          cell: probeLevel(sameSignal('MP.H'), 'L', { when: [...IN_PLACE, repeatOff, atRest] }),
        },
      ],
    },
    {
      id: 'why',
      title: { de: 'Weitergedacht', en: 'Think it through' },
      hint: {
        de: 'Nur eine fallende Flanke startet die 378 ms neu. Ein fester Pegel tut es nicht.',
        en: 'Only a falling edge restarts the 378 ms. A steady level does not.',
      },
      items: [
        {
          id: 'empty',
          label: {
            de: 'Der Motor läuft, aber das Laufwerk ist leer. Welchen Pegel hat LWREADY?',
            en: 'The motor runs, but the drive is empty. What level does LWREADY have?',
          },
          cell: predict(level('L'), {
            miss: {
              de: 'Ohne Diskette fällt ständig Licht auf den Sensor. Es gibt keine Impulse.',
              en: 'With no diskette, light reaches the sensor all the time. There are no pulses.',
            },
          }),
        },
        {
          id: 'short',
          label: {
            de: 'Was täte LWREADY bei drehender Diskette, wenn das Monoflop nur 100 ms hielte?',
            en: 'With the diskette turning, what would LWREADY do if the monoflop lasted only 100 ms?',
          },
          cell: oneOf('toggle', {
            high: [
              {
                de: 'Es bliebe H, solange der Motor läuft.',
                en: 'It would stay H as long as the motor runs.',
              },
              {
                de: 'Die Zeit wäre um, bevor der nächste Impuls kommt.',
                en: 'The time would be up before the next pulse came.',
              },
            ],
            toggle: [
              {
                de: 'Es wechselte ständig zwischen H und L.',
                en: 'It would keep changing between H and L.',
              },
            ],
            low: [
              {
                de: 'Es bliebe L, als wäre das Laufwerk leer.',
                en: 'It would stay L, as if the drive were empty.',
              },
              {
                de: 'Jeder Impuls startet das Monoflop trotzdem.',
                en: 'Each pulse still starts the monoflop.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
