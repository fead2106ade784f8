import { probeLevel, type Worksheet } from '$lib/course';
import { condition, fitted } from '../../conditions';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';

const motorRuns = condition(({ drives }) => drives.A.motorOn, {
  de: 'Der Motor läuft nicht.',
  en: 'The motor is not running.',
});

export default {
  id: '8.4',
  number: '8.4',
  title: { de: 'Die Messpunkte', en: 'The test points' },
  stage: STAGES.reference,
  start: 'setup bench',
  equipment: ['board', 'generator', 'drive A', 'probe'],
  tasks: [
    {
      id: 'find',
      title: { de: 'Den richtigen Punkt finden', en: 'Finding the right point' },
      hint: {
        de: 'Suche das Signal in der Tabelle. Für den Motor stellst du die Adresse `00C4` und die Daten `01` ein und schaltest AUTO ein.',
        en: 'Look the signal up in the table. For the motor, set address `00C4` and data `01`, and switch AUTO on.',
      },
      items: [
        {
          id: 'clock',
          label: {
            de: 'Miss am Messpunkt für den Lesetakt.',
            en: 'Measure at the test point for the read clock.',
          },
          cell: probeLevel('MP.A', 'pulses', { when: [fitted('IC9')] }),
        },
        {
          id: 'motor',
          label: {
            de: 'Lass den Motor laufen und miss an seinem Messpunkt.',
            en: 'Run the motor and measure at its test point.',
          },
          cell: probeLevel('MP.K', 'H', { when: [motorRuns] }),
        },
        {
          id: 'cable',
          label: {
            de: 'Miss bei laufendem Motor auch an `cable.16`.',
            en: 'With the motor running, measure at `cable.16` too.',
          },
          cell: probeLevel('cable.16', 'L', { when: [motorRuns] }),
        },
        {
          id: 'ready',
          label: {
            de: 'Die Diskette dreht sich, aber `MP.H` bleibt auf L. Wo misst du als Nächstes?',
            en: 'The diskette turns, but `MP.H` stays L. Where do you measure next?',
          },
          cell: oneOf('index', {
            write: [
              { de: 'An MP G', en: 'At MP G' },
              {
                de: 'Dort liegen die Schreibdaten. Sie haben mit der Bereitschaft nichts zu tun.',
                en: 'That is the write data, which has nothing to do with being ready.',
              },
            ],
            wait: [
              { de: 'An MP L', en: 'At MP L' },
              {
                de: 'READY gehört zum Prozessor, LWREADY zum Laufwerk.',
                en: 'READY belongs to the processor and LWREADY to the drive.',
              },
            ],
            index: [{ de: 'An MP D', en: 'At MP D' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
