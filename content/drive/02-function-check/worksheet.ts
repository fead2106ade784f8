import type { Condition, Text, Worksheet } from '$lib/course';
import type { ExerciserFace } from '$lib/floppy/service/exerciser-controls';
import { after } from '../../fdc/benches';
import { condition } from '../../fdc/conditions';
import { headOn, INSERTED } from '../../fdc/drive-conditions';
import { oneOf } from '../../fdc/one-of';
import { step, TITLES } from '../cells';
import { SELECTED, spinning, WORK_DISKETTE } from '../conditions';
import { STAGES } from '../stages';

const lamp = (name: keyof ExerciserFace['lamps'], miss: Text): Condition =>
  condition(({ exerciser }) => exerciser.lamps[name], miss);

const motorOn = condition(({ drives }) => drives.A.motorOn, {
  de: 'Der Motor steht.',
  en: 'The motor is off.',
});
const indexPulses = condition(({ exerciser }) => exerciser.period !== null, {
  de: 'Es kommen keine Indeximpulse.',
  en: 'No index pulses arrive.',
});
const ALTERNATING = [
  condition(({ exerciser }) => exerciser.trackSwitches === 76, {
    de: 'Die Spurschalter ergeben nicht 76.',
    en: 'The track switches do not add up to 76.',
  }),
  condition(({ exerciser }) => exerciser.motion === 'alternate', {
    de: 'Der Kopf pendelt nicht. Drücke ALT.',
    en: 'The head is not going to and fro. Press ALT.',
  }),
];

export default {
  id: 'function-check',
  title: { de: 'Acht schnelle Prüfungen', en: 'Eight quick checks' },
  stage: STAGES.bench,
  // The last user has left the head on track 20.
  start: after(
    'setup service',
    'drive A select DS2',
    'exerciser select DS2',
    'exerciser track 20',
    'exerciser seek',
    'wait 100ms',
    'exerciser track 0',
    'exerciser select off',
  ),
  equipment: ['service', 'exerciser', 'drive A'],
  tasks: [
    {
      id: 'checks',
      title: { de: 'Die Prüfliste', en: 'The checklist' },
      hint: {
        de: 'Die Brücke dieses Laufwerks steckt auf DS2. Die Köpfe legt es erst an, wenn sich eine Diskette dreht. 76 ist 64 + 8 + 4.',
        en: 'This drive is jumpered for DS2. It loads its heads only once a diskette is turning. 76 is 64 + 8 + 4.',
      },
      ordered: true,
      items: [
        step(
          'select',
          {
            de: 'Auswahl: Finde die Leitung, bei der die LED des Laufwerks leuchtet.',
            en: 'Select: find the line that lights the LED of the drive.',
          },
          SELECTED,
          'exerciser',
          'drive-jumpers',
        ),
        step(
          'motor',
          {
            de: 'Motor: Schalte MOTOR ein. Ohne Diskette leuchtet INDEX dauernd.',
            en: 'Motor: switch MOTOR on. With no diskette, INDEX stays lit.',
          },
          [...SELECTED, motorOn],
          'exerciser',
        ),
        step(
          'index',
          {
            de: 'Index: Lege eine neue Diskette ein und schließe den Hebel. INDEX blinkt.',
            en: 'Index: insert a new diskette and close the lever. INDEX flashes.',
          },
          [...SELECTED, ...WORK_DISKETTE, indexPulses],
          'drive A',
        ),
        step(
          'load',
          {
            de: 'Köpfe: Der Magnet legt sie auf die Diskette.',
            en: 'Heads: the solenoid lowers them onto the diskette.',
          },
          spinning(WORK_DISKETTE),
          'drive A',
        ),
        step(
          'ready',
          { de: 'Bereit: READY leuchtet.', en: 'Ready: READY lights.' },
          [...SELECTED, lamp('ready', { de: 'READY ist dunkel.', en: 'READY is dark.' })],
          'exerciser',
        ),
        step(
          'restore',
          {
            de: 'Spur 0: Drücke RESTORE. TRK 00 leuchtet.',
            en: 'Track 0: press RESTORE. TRK 00 lights.',
          },
          [
            ...SELECTED,
            headOn(0),
            lamp('track0', {
              de: 'TRK 00 ist dunkel.',
              en: 'TRK 00 is dark.',
            }),
          ],
          'exerciser',
        ),
        step(
          'protect',
          {
            de: 'Schreibschutz: Klebe die Kerbe zu. WR PROT leuchtet.',
            en: 'Write protection: cover the notch. WR PROT lights.',
          },
          [
            ...SELECTED,
            ...INSERTED,
            lamp('protect', {
              de: 'WR PROT ist dunkel.',
              en: 'WR PROT is dark.',
            }),
          ],
          'drive A',
        ),
        step(
          'alternate',
          {
            de: 'Schlitten: Lass den Kopf mit ALT zwischen Spur 0 und 76 pendeln.',
            en: 'Carriage: use ALT to send the head to and fro between tracks 0 and 76.',
          },
          [...SELECTED, ...ALTERNATING],
          'exerciser',
        ),
      ],
    },
    {
      id: 'think',
      title: TITLES.think,
      hint: {
        de: 'Für READY zählt das Laufwerk Indeximpulse.',
        en: 'The drive counts index pulses to decide on READY.',
      },
      items: [
        {
          id: 'dark',
          label: {
            de: 'Bei einem anderen Laufwerk dreht sich die Diskette, aber INDEX und READY bleiben dunkel. Wo suchst du?',
            en: 'In another drive the diskette turns, but INDEX and READY stay dark. Where do you look?',
          },
          cell: oneOf('index', {
            head: [
              {
                de: 'Beim Kopf und seinem Leseverstärker',
                en: 'At the head and its read amplifier',
              },
              {
                de: 'Keine der acht Prüfungen liest etwas von der Diskette.',
                en: 'None of the eight checks reads anything from the diskette.',
              },
            ],
            stepper: [
              { de: 'Beim Schrittmotor', en: 'At the stepper motor' },
              {
                de: 'Beide Lampen sind von der Spur unabhängig.',
                en: 'Neither lamp depends on the track.',
              },
            ],
            index: [{ de: 'Bei der Index-Lichtschranke', en: 'At the index light barrier' }],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
