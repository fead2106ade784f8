import type { IcName } from '$lib/cards/fdc/names';
import {
  type Cell,
  integer,
  predict,
  quantity,
  scopeReading,
  type Text,
  type Worksheet,
} from '$lib/course';
import { US } from '$lib/sim/time';
import { BENCHES } from '../../benches';
import { fitted, plugged } from '../../conditions';
import { fitStep, fitTask, type Row } from '../../logic-tasks';
import { STAGES } from '../../stages';

const TTL_SWING = quantity(3.4, 'V', 0.6);
/** Covers the frequency of any period that counts as right. */
const FREQUENCY_TOLERANCE = 0.12;

const HALF_PERIOD: Text = {
  de: 'Das ist nur die halbe Periode. Miss von einer steigenden Flanke bis zur nächsten steigenden.',
  en: 'That is only half the period. Measure from one rising edge to the next rising one.',
};

const NOT_THE_SUPPLY: Text = {
  de: 'Ein TTL-Ausgang erreicht die Betriebsspannung nicht. Lies die Höhe am Schirm ab.',
  en: 'A TTL output does not reach the supply voltage. Read the height off the screen.',
};

function readings(
  points: string[],
  megahertz: number,
  ics: IcName[],
): Record<'period' | 'frequency' | 'amplitude', Cell> {
  const period = US / megahertz;
  const when = [plugged('fdc'), ...ics.map(fitted)];
  return {
    period: scopeReading(points, quantity(period, 'ns'), {
      when,
      period,
      traps: [
        [quantity(period / 2, 'ns'), HALF_PERIOD],
        [
          quantity(period / US, 'ns'),
          {
            de: 'Das Feld zählt in ns. Rechne um, oder schreibe µs dazu.',
            en: 'The cell counts in ns. Convert the value, or write µs after it.',
          },
        ],
      ],
    }),
    frequency: predict(quantity(megahertz, 'MHz', megahertz * FREQUENCY_TOLERANCE), {
      miss: {
        de: 'Das ist nicht der Kehrwert der Periodendauer.',
        en: 'That is not the reciprocal of the period.',
      },
      hint: {
        de: 'Teile 1000 durch T in ns. Das ergibt f in MHz.',
        en: 'Divide 1000 by T in ns. That gives f in MHz.',
      },
    }),
    amplitude: scopeReading(points, TTL_SWING, {
      when,
      traps: [[quantity(5, 'V'), NOT_THE_SUPPLY]],
      hint: {
        de: 'Zähle die Teilungen von der unteren bis zur oberen Linie des Signals und multipliziere sie mit den Volt pro Teilung.',
        en: "Count the divisions from the signal's lower line to its upper one, and multiply by the volts per division.",
      },
    }),
  };
}

/** The signal may be measured on `otherPins` too: the next input, or the inverted output. */
function stage(megahertz: number, label: Text, pin: number, otherPins: number[]): Row {
  const points = [pin, ...otherPins].map((number) => `IC10.${number}`);
  const nearly: Text = {
    de: 'Dort liegt dieselbe Frequenz. Gesucht ist aber der Ausgang Q dieser Stufe.',
    en: 'The same frequency is there, but the cell asks for the output Q of this stage.',
  };
  return {
    id: `mhz${megahertz}`,
    label,
    cells: {
      pin: predict(integer(pin), {
        where: ['IC10'],
        traps: otherPins.map((other) => [integer(other), nearly]),
        miss: {
          de: 'An diesem Pin von `IC10` liegt das Signal nicht.',
          en: 'The signal is not on this pin of `IC10`.',
        },
      }),
      ...readings(points, megahertz, ['IC13', 'IC10']),
    },
  };
}

const oscillator = readings(['IC13.6'], 4, ['IC13']);

export default {
  id: 'a6.14',
  number: 'A6.14',
  title: { de: 'Oszillator und Frequenzteiler', en: 'Oscillator and divider' },
  stage: STAGES.control,
  start: BENCHES.monoflops,
  equipment: ['board', 'scope'],
  tasks: [
    fitTask('fit-oscillator', fitStep('IC13')),
    {
      id: 'oscillator',
      title: { de: 'Das Signal an `IC13.6`', en: 'The signal on `IC13.6`' },
      hint: {
        de: 'Setze CH1 auf `IC13.6` und drücke AUTO-SET. Zähle die Teilungen zwischen zwei steigenden Flanken und multipliziere sie mit der Zeit pro Teilung.',
        en: 'Put CH1 on `IC13.6` and press AUTO-SET. Count the divisions between two rising edges and multiply by the time per division.',
      },
      items: [
        { id: 'period', label: { de: 'Periodendauer T', en: 'Period T' }, cell: oscillator.period },
        {
          id: 'frequency',
          label: { de: 'Frequenz f = 1/T', en: 'Frequency f = 1/T' },
          cell: oscillator.frequency,
        },
        {
          id: 'amplitude',
          label: { de: 'Amplitude u, Spitze zu Spitze', en: 'Amplitude u, peak to peak' },
          cell: oscillator.amplitude,
        },
      ],
    },
    fitTask('fit-divider', fitStep('IC10')),
    {
      id: 'divider',
      title: { de: 'Die Signale an `IC10`', en: 'The signals on `IC10`' },
      hint: {
        de: 'Der Takt geht an Pin 3 hinein, die Stufen geben ihn an Pin 5 und Pin 9 aus. Drücke nach jedem Umstecken AUTO-SET und achte auf die neue Zeit pro Teilung.',
        en: 'The clock goes in on pin 3, and the stages put it out on pins 5 and 9. Press AUTO-SET each time you move the probe, and note the new time per division.',
      },
      columns: { pin: 'Pin', period: 'T', frequency: 'f', amplitude: 'u' },
      rows: [
        stage(4, { de: 'Eingang', en: 'Input' }, 3, []),
        stage(2, { de: '1. Stufe', en: 'Stage 1' }, 5, [6, 2, 11]),
        stage(1, { de: '2. Stufe', en: 'Stage 2' }, 9, [8, 12]),
      ],
    },
  ],
} satisfies Worksheet;
