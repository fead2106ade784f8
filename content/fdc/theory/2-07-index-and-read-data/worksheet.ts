import {
  done,
  integer,
  predict,
  probeLevel,
  quantity,
  scopeReading,
  type Worksheet,
} from '$lib/course';
import { MS, US } from '$lib/sim/time';
import { after } from '../../benches';
import { A_SELECTED_BENCH, TURNING } from '../../circuit-conditions';
import { condition } from '../../conditions';
import { A_SELECTED } from '../../drive-conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const EMPTY = [
  ...A_SELECTED,
  condition(({ drives }) => drives.A.diskette === null, {
    de: 'In Laufwerk A steckt noch eine Diskette.',
    en: 'There is still a diskette in drive A.',
  }),
];

export default {
  id: '2.7',
  number: '2.7',
  title: { de: 'Index und Lesedaten', en: 'Index and read data' },
  stage: STAGES.cable,
  start: after(A_SELECTED_BENCH, 'disk A formatted', 'scope mode normal'),
  equipment: ['board', 'generator', 'drive A', 'scope', 'probe'],
  tasks: [
    {
      id: 'index',
      title: { de: '`/INDEX` an `cable.8`', en: '`/INDEX` at `cable.8`' },
      hint: {
        de: 'Schalte AUTO am Signalgeber ein. Bei 1 ms pro Teilung und fallender Flanke füllt ein Impuls mehrere Teilungen.',
        en: 'Switch AUTO on at the generator. At 1 ms a division and on the falling edge, one pulse fills several divisions.',
      },
      items: [
        {
          id: 'run',
          label: {
            de: 'Halte den Motor mit AUTO am Laufen.',
            en: 'Keep the motor running with AUTO.',
          },
          cell: done(
            [
              condition(({ generator }) => generator.repeat, {
                de: 'AUTO ist aus.',
                en: 'AUTO is off.',
              }),
              ...TURNING,
            ],
            { where: ['repeat'] },
          ),
        },
        {
          id: 'width',
          label: { de: 'Breite eines Impulses', en: 'Width of one pulse' },
          cell: scopeReading(sameSignal('cable.8'), quantity(4, 'ms', 0.5), {
            when: TURNING,
            period: 4 * MS,
            traps: [
              [
                quantity(200, 'ms'),
                {
                  de: 'Das ist eine ganze Umdrehung. Gefragt ist die Zeit auf L.',
                  en: 'That is a whole revolution. The question is about the time at L.',
                },
              ],
            ],
          }),
        },
        {
          id: 'bytes',
          label: {
            de: 'Ein Byte dauert 32 µs. Wie viele passen zwischen zwei Indeximpulse?',
            en: 'A byte takes 32 µs. How many fit between two index pulses?',
          },
          cell: predict(integer(6250), {
            miss: {
              de: 'Teile die 200 000 µs einer Umdrehung durch die Zeit für ein Byte.',
              en: 'Divide the 200,000 µs of a revolution by the time for one byte.',
            },
          }),
        },
      ],
    },
    {
      id: 'read',
      title: { de: '`/RDATA` an `cable.30`', en: '`/RDATA` at `cable.30`' },
      hint: {
        de: 'Nimm 2 µs pro Teilung und halte mit SINGLE mehrere Bilder nacheinander fest. Miss Abstände von fallender zu fallender Flanke.',
        en: 'Use 2 µs a division and freeze several traces in turn with SINGLE. Measure spacings from one falling edge to the next.',
      },
      items: [
        {
          id: 'width',
          label: { de: 'Breite eines Impulses', en: 'Width of one pulse' },
          cell: scopeReading(sameSignal('cable.30'), quantity(1, 'µs', 0.25), {
            when: TURNING,
            period: 2 * US,
          }),
        },
        {
          id: 'longest',
          label: { de: 'Längster Abstand zweier Impulse', en: 'Longest time between two pulses' },
          cell: scopeReading(sameSignal('cable.30'), quantity(8, 'µs', 0.6), {
            when: TURNING,
            period: 8 * US,
            traps: [
              [
                quantity(5, 'µs', 1.5),
                {
                  de: 'Es gibt noch einen längeren. Nimm ein paar weitere Bilder auf.',
                  en: 'There is a longer one. Capture a few more traces.',
                },
              ],
            ],
          }),
        },
      ],
    },
    {
      id: 'empty',
      title: { de: 'Ohne Diskette', en: 'With no diskette' },
      hint: {
        de: 'Öffne den Hebel, nimm die Diskette heraus und miss mit dem Logiktester. Die LED muss weiter leuchten.',
        en: 'Open the lever, take the diskette out and measure with the logic probe. The LED must stay lit.',
      },
      items: [
        {
          id: 'index',
          label: '`/INDEX`, `cable.8`',
          cell: probeLevel(sameSignal('cable.8'), 'L', { when: EMPTY }),
        },
        {
          id: 'data',
          label: '`/RDATA`, `cable.30`',
          cell: probeLevel(sameSignal('cable.30'), 'H', { when: EMPTY }),
        },
        {
          id: 'proof',
          label: {
            de: 'Woran erkennt die Karte also sicher, dass sich eine Diskette dreht?',
            en: 'So what tells the card for certain that a diskette is turning?',
          },
          cell: oneOf('edges', {
            low: [
              { de: '`/INDEX` ist L.', en: '`/INDEX` is L.' },
              {
                de: 'Das hast du eben am leeren Laufwerk gemessen.',
                en: 'You have just measured that on an empty drive.',
              },
            ],
            edges: [{ de: '`/INDEX` wechselt immer wieder.', en: '`/INDEX` keeps changing.' }],
            high: [
              {
                de: '`/INDEX` ist H, denn die Scheibe verdeckt das Licht.',
                en: '`/INDEX` is H, as the disc blocks the light.',
              },
              {
                de: 'Das tut sie auch, wenn sie steht.',
                en: 'It does that when it stands still, too.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
