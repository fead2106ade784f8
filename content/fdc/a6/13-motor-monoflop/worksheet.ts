import { choice, done, predict, probeLevel, stopwatchSeconds, type Worksheet } from '$lib/course';
import { SECOND } from '$lib/sim/time';
import { BENCHES } from '../../benches';
import { condition, PORTS, powered } from '../../conditions';
import {
  controlWritten,
  MOTOR_CUT_SHORT,
  MOTOR_RUNNING,
  noLeads,
  retriggered,
  triggeredOnce,
} from '../../latches';
import { addressIn, fitStep, fitTask, reachable, writeCycle, writeHint } from '../../logic-tasks';
import { STAGES } from '../../stages';

const OUTPUT = ['MP.K', 'IC11.5'];
const PULSE_SECONDS = 3.2;
/** Enough for a stopwatch that is worked by hand. */
const TOLERANCE_SECONDS = 0.6;

const ready = reachable('IC3', 'IC7', 'IC11');

const watching = condition(({ probe }) => OUTPUT.includes(probe.point ?? ''), {
  de: 'Der Logiktester liegt nicht an `MP.K`.',
  en: 'The logic probe is not on `MP.K`.',
});

const showsHigh = condition(({ probe }) => probe.level === 'H', {
  de: 'Der Logiktester zeigt nicht H.',
  en: 'The logic probe does not show H.',
});

/** A wrong time says more about the thumb than about the card, so it gets a miss of its own. */
const timedWell = condition(
  ({ stopwatch }) => Math.abs(stopwatch.elapsed / SECOND - PULSE_SECONDS) <= TOLERANCE_SECONDS,
  {
    de: 'Die gestoppte Zeit ist nicht die Dauer des Impulses. Mit GATE läuft die Uhr genau so lange, wie der Logiktester H zeigt.',
    en: 'The time taken is not the length of the pulse. With GATE the watch runs for exactly as long as the probe shows H.',
  },
);

export default {
  id: 'a6.13',
  number: 'A6.13',
  title: { de: 'Der Nachlauf des Motors', en: 'The motor timer' },
  stage: STAGES.control,
  start: BENCHES.controlPort,
  equipment: ['board', 'generator', 'probe', 'ground', 'stopwatch'],
  tasks: [
    fitTask('fit', fitStep('IC11')),
    {
      id: 'write',
      title: { de: 'Was triggert das Monoflop?', en: 'What triggers the monoflop?' },
      hint: writeHint(PORTS.control),
      items: writeCycle(addressIn(PORTS.control), { de: 'Adresse', en: 'Address' }),
    },
    {
      id: 'once',
      title: { de: 'Einmal triggern', en: 'Trigger it once' },
      hint: {
        de: 'Logiktester an `MP.K`, Adresse `00C4`. Warte auf L, drücke an der Stoppuhr GATE und tippe IOW einmal an. Trage die Zeit ein, wenn die Uhr steht.',
        en: 'Probe on `MP.K`, address `00C4`. Wait for L, press GATE on the stopwatch and tap IOW once. Record the time when the watch has stopped.',
      },
      items: [
        {
          id: 'high',
          label: {
            de: 'Setze den Logiktester auf `MP.K`, triggere und sieh zu, wie Q auf H geht.',
            en: 'Put the logic probe on `MP.K`, trigger, and watch Q go H.',
          },
          cell: done([powered, ...ready, watching, ...MOTOR_RUNNING, showsHigh], {
            where: ['MP.K', 'key IOW'],
          }),
        },
        {
          id: 'time',
          label: {
            de: 'Wie lange bleibt Q auf H? Miss mit der Stoppuhr.',
            en: 'How long does Q stay H? Time it with the stopwatch.',
          },
          cell: stopwatchSeconds(PULSE_SECONDS, TOLERANCE_SECONDS, {
            when: [...ready, watching, controlWritten, triggeredOnce, timedWell],
          }),
        },
      ],
    },
    {
      id: 'again',
      title: { de: 'Nachtriggern', en: 'Retrigger it' },
      hint: {
        de: 'Schalte bei Adresse `00C4` AUTO ein, warte fünf Sekunden und miss an `MP.K`, während AUTO weiterläuft.',
        en: 'With the address `00C4`, switch AUTO on, wait five seconds and measure at `MP.K` while AUTO goes on.',
      },
      items: [
        {
          id: 'level',
          label: {
            de: 'Triggere mindestens alle zwei Sekunden. Welchen Pegel hat Q nach fünf Sekunden?',
            en: 'Trigger at least every two seconds. What is the level of Q after five seconds?',
          },
          cell: probeLevel(OUTPUT, 'H', {
            when: [...ready, ...MOTOR_RUNNING, retriggered],
            where: ['MP.K', 'repeat'],
          }),
        },
      ],
    },
    {
      id: 'reset',
      title: { de: 'Zurücksetzen', en: 'Reset it' },
      hint: {
        de: 'Lass AUTO laufen, lege `MP.M` an Masse und miss an `MP.K`. Schalte dann AUTO aus und beobachte den Logiktester, während du die Leitung abnimmst.',
        en: 'Leave AUTO running, ground `MP.M` and measure at `MP.K`. Then switch AUTO off and watch the probe as you take the lead off.',
      },
      ordered: true,
      items: [
        {
          id: 'level',
          label: {
            de: 'Lege `MP.M` an Masse, solange Q auf H liegt. Miss Q, während die Leitung steckt.',
            en: 'Ground `MP.M` while Q is H. Measure Q with the lead still on.',
          },
          cell: probeLevel(OUTPUT, 'L', {
            when: [...ready, ...MOTOR_CUT_SHORT],
            where: ['MP.K', 'MP.M'],
          }),
        },
        {
          id: 'lead',
          label: {
            de: 'Hör auf zu triggern. Nimm die Masseleitung ab und beobachte dabei Q.',
            en: 'Stop triggering. Take the ground lead off, and watch Q as you do.',
          },
          cell: done([noLeads], { where: ['MP.M'] }),
        },
        {
          id: 'release',
          label: {
            de: 'Was macht Q am Ende des Resets?',
            en: 'What does Q do when the reset ends?',
          },
          cell: predict(
            choice(
              {
                low: {
                  de: 'Es bleibt auf L, bis du neu triggerst.',
                  en: 'It stays L until you trigger again.',
                },
                pulse: { de: 'Es geht für einen Impuls auf H.', en: 'It goes H for one pulse.' },
                high: { de: 'Es geht auf H und bleibt dort.', en: 'It goes H and stays there.' },
              },
              'pulse',
            ),
            {
              traps: [
                [
                  'high',
                  {
                    de: 'So sieht es aus, solange AUTO noch läuft. Schalte es aus und warte.',
                    en: 'That is how it looks while AUTO is still running. Switch it off and wait.',
                  },
                ],
              ],
              miss: {
                de: 'Der 74LS123 tut etwas anderes. Lege `MP.M` noch einmal kurz an Masse und sieh hin.',
                en: 'The 74LS123 does something else. Ground `MP.M` briefly once more and watch.',
              },
            },
          ),
        },
      ],
    },
  ],
} satisfies Worksheet;
