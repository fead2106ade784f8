import {
  done,
  predict,
  probeLevel,
  quantity,
  scopeReading,
  type Cell,
  type Condition,
  type Worksheet,
} from '$lib/course';
import { US } from '$lib/sim/time';
import { after } from '../../benches';
import { QUESTIONS, lastWrite } from '../../circuit-conditions';
import { condition, PORTS } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const DENSITY_BIT = 0x04;

const noDiskette = condition(({ drives }) => drives.A.diskette === null, {
  de: 'In Laufwerk A steckt eine Diskette.',
  en: 'There is a diskette in drive A.',
});
const singleDensity = lastWrite(PORTS.control, DENSITY_BIT, DENSITY_BIT);
const doubleDensity = condition((situation) => !singleDensity.holds(situation), {
  de: 'Der Steuerport steht auf einfacher Dichte.',
  en: 'The control port is set to single density.',
});
const dividerOut = condition(({ setup }) => !setup.ics.includes('IC10'), {
  de: '`IC10` steckt noch.',
  en: '`IC10` is still fitted.',
});

const readClock = (microseconds: number, density: Condition): Cell =>
  scopeReading(sameSignal('MP.A'), quantity(microseconds, 'µs'), {
    when: [noDiskette, density],
    period: microseconds * US,
  });

export default {
  id: '4.8',
  number: '4.8',
  title: { de: 'Die Takte', en: 'The clocks' },
  stage: STAGES.circuit,
  start: after('setup bench', 'address 00C4', 'data 04'),
  equipment: ['board', 'generator', 'scope', 'probe'],
  tasks: [
    {
      id: 'divider',
      title: { de: 'Der Teiler', en: 'The divider' },
      hint: {
        de: 'CH1 an `IC10.9`, CH2 an `IC10.5`, dann AUTO-SET.',
        en: 'CH1 on `IC10.9`, CH2 on `IC10.5`, then AUTO-SET.',
      },
      items: [
        {
          id: 'high',
          label: {
            de: 'Wie lange ist der Takt des Controllers an `IC10.9` jeweils H?',
            en: "How long does the controller's clock at `IC10.9` stay H each time?",
          },
          cell: scopeReading(sameSignal('IC10.9'), quantity(500, 'ns'), {
            period: US,
            traps: [
              [
                quantity(1000, 'ns'),
                { de: 'Das ist die ganze Periode.', en: 'That is the whole period.' },
              ],
            ],
          }),
        },
        {
          id: 'edge',
          label: {
            de: 'Wann wechselt er, verglichen mit `IC10.5`?',
            en: 'When does it change, compared with `IC10.5`?',
          },
          cell: oneOf('rising', {
            both: [
              { de: 'Bei jeder Flanke', en: 'On every edge' },
              {
                de: 'Dann hätten beide dieselbe Frequenz.',
                en: 'Then the two would have the same frequency.',
              },
            ],
            rising: [{ de: 'Bei jeder steigenden Flanke', en: 'On every rising edge' }],
            falling: [
              { de: 'Bei jeder fallenden Flanke', en: 'On every falling edge' },
              {
                de: 'Lege beide Signale untereinander und sieh noch einmal hin.',
                en: 'Show the two signals one above the other and look again.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'separator',
      title: { de: 'Periode von RCLK an `MP.A`', en: 'Period of RCLK at `MP.A`' },
      hint: {
        de: 'Für doppelte Dichte schreibst du `00` nach `00C4`, für einfache `04`. 2 µs pro Teilung passen für beides.',
        en: 'Write `00` to `00C4` for double density, and `04` for single. 2 µs a division suits both.',
      },
      items: [
        {
          id: 'double',
          label: {
            de: 'Doppelte Dichte, wie nach dem Reset',
            en: 'Double density, as after a reset',
          },
          cell: readClock(4, doubleDensity),
        },
        {
          id: 'single',
          label: { de: 'Einfache Dichte: `04` nach `00C4`', en: 'Single density: `04` to `00C4`' },
          cell: readClock(8, singleDensity),
        },
      ],
    },
    {
      id: 'without',
      title: { de: 'Ohne den Teiler', en: 'Without the divider' },
      hint: {
        de: 'Tippe `IC10` auf der Platine an, um es zu ziehen, und miss mit dem Logiktester.',
        en: 'Tap `IC10` on the board to pull it, and measure with the logic probe.',
      },
      items: [
        {
          id: 'pull',
          label: { de: 'Ziehe `IC10` aus dem Sockel.', en: 'Take `IC10` out of its socket.' },
          cell: done([dividerOut], { where: ['IC10'] }),
        },
        {
          id: 'controller',
          label: {
            de: 'Der Takt des Controllers, `IC8.24`',
            en: "The controller's clock, `IC8.24`",
          },
          cell: probeLevel(sameSignal('IC8.24'), 'open', { when: [dividerOut] }),
        },
        {
          id: 'separator',
          label: 'RCLK, `MP.A`',
          cell: probeLevel(sameSignal('MP.A'), 'pulses', { when: [dividerOut] }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Der Controller misst keine Zeit. Er zählt Takte.',
        en: 'The controller does not measure time. It counts clock cycles.',
      },
      items: [
        {
          id: 'step',
          label: {
            de: 'Eine Lötbrücke gibt dem Controller 2 MHz. Was wird aus 30 ms Schrittabstand?',
            en: 'A solder bridge gives the controller 2 MHz. What becomes of 30 ms between steps?',
          },
          cell: predict(quantity(15, 'ms', 0.5), {
            miss: {
              de: 'Er zählt weiterhin 30 000 Takte ab.',
              en: 'It still counts off 30,000 clock cycles.',
            },
          }),
        },
        {
          id: 'crystal',
          label: {
            de: 'Warum ein Quarz, wo den Monoflops doch R und C genügen?',
            en: 'Why a crystal, when R and C will do for the monoflops?',
          },
          cell: oneOf('exchange', {
            speed: [
              {
                de: 'Er regelt auch die Drehzahl des Motors.',
                en: 'It also governs the speed of the motor.',
              },
              {
                de: 'Auf dem Kabel liegt kein Takt. Das Laufwerk regelt selbst.',
                en: 'There is no clock on the cable. The drive does that itself.',
              },
            ],
            processor: [
              {
                de: 'Die Karte muss synchron zum Prozessor laufen.',
                en: 'The card has to run in step with the processor.',
              },
              {
                de: 'Der Prozessor hat seinen eigenen Quarz, und beide wissen nichts voneinander.',
                en: 'The processor has a crystal of its own, and neither knows of the other.',
              },
            ],
            exchange: [
              {
                de: 'Er bestimmt den Abstand der Bits auf der Diskette.',
                en: 'It sets the spacing of the bits on the diskette.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
