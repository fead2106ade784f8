import { done, predict, probeLevel, quantity, scopeReading, type Worksheet } from '$lib/course';
import { MS } from '$lib/sim/time';
import { after } from '../../benches';
import { A_SELECTED_BENCH, QUESTIONS, TURNING, partIs } from '../../circuit-conditions';
import { condition } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const originalCapacitor = partIs('C5', 15, 'µF');
const TOO_SHORT = [partIs('R9', 22, 'kΩ'), originalCapacitor];
const JUST_ENOUGH = [
  originalCapacitor,
  condition(partIs('R9', 33, 'kΩ').holds, {
    de: '`R9` ist zu klein oder größer als nötig.',
    en: '`R9` is too small, or larger than it need be.',
  }),
];
const READY = sameSignal('MP.H');

export default {
  id: '4.6',
  number: '4.6',
  title: { de: 'Das Bereit-Monoflop', en: 'The ready monoflop' },
  stage: STAGES.circuit,
  start: after(
    A_SELECTED_BENCH,
    'disk A blank',
    'repeat on',
    'wait 600ms',
    'scope ch1 MP.D',
    'scope time 50ms',
    'scope mode normal',
  ),
  equipment: ['board', 'generator', 'parts', 'scope', 'probe'],
  tasks: [
    {
      id: 'fail',
      title: { de: 'Zu kurz', en: 'Too short' },
      ordered: true,
      hint: {
        de: 'Rechne 0,45 · 22 · 15, das gibt Millisekunden. Lege CH2 an `MP.H` und miss von der steigenden bis zur fallenden Flanke.',
        en: 'Work out 0.45 · 22 · 15, which gives milliseconds. Put CH2 on `MP.H` and measure from the rising edge to the falling one.',
      },
      items: [
        {
          id: 'expected',
          label: {
            de: 'Berechnete Zeit mit `R9` = 22 kΩ',
            en: 'Calculated time with `R9` = 22 kΩ',
          },
          cell: predict(quantity(149, 'ms', 3), {
            miss: {
              de: 'C5 bleibt bei 15 µF, der Faktor bei 0,45.',
              en: 'C5 stays at 15 µF, and the factor at 0.45.',
            },
          }),
        },
        {
          id: 'fit',
          label: { de: 'Setze für `R9` 22 kΩ ein.', en: 'Fit 22 kΩ for `R9`.' },
          cell: done(TOO_SHORT, { where: ['parts'] }),
        },
        {
          id: 'gap',
          label: {
            de: 'Wie lange ist LWREADY an `MP.H` jetzt in jeder Umdrehung L?',
            en: 'How long does LWREADY at `MP.H` now stay L in each revolution?',
          },
          cell: scopeReading(READY, quantity(51, 'ms', 10), {
            when: [...TOO_SHORT, ...TURNING],
            period: 200 * MS,
            traps: [
              [
                quantity(149, 'ms'),
                {
                  de: 'Das ist die Zeit auf H. Gefragt ist die Lücke.',
                  en: 'That is the time at H. The question is about the gap.',
                },
              ],
            ],
          }),
        },
      ],
    },
    {
      id: 'mend',
      title: { de: 'Gerade genug', en: 'Just enough' },
      hint: {
        de: '0,45 · R · 15 µF muss über 200 ms liegen. Löse nach R auf und nimm den nächstgrößeren Wert.',
        en: '0.45 · R · 15 µF must be above 200 ms. Solve for R and take the next value up.',
      },
      items: [
        {
          id: 'fit',
          label: {
            de: 'Setze den kleinsten Wert für `R9` ein, bei dem die Lücke verschwindet.',
            en: 'Fit the smallest value for `R9` that closes the gap.',
          },
          cell: done(JUST_ENOUGH, { where: ['parts'] }),
        },
        {
          id: 'level',
          label: { de: 'LWREADY am Logiktester', en: 'LWREADY on the logic probe' },
          cell: probeLevel(READY, 'H', { when: [...JUST_ENOUGH, ...TURNING] }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Das Monoflop weiß nur, ob der letzte Impuls weniger als 378 ms her ist.',
        en: 'All the monoflop knows is whether the last pulse was less than 378 ms ago.',
      },
      items: [
        {
          id: 'slowest',
          label: {
            de: 'Bis zu welcher Drehzahl hinab bleibt LWREADY mit den Originalteilen H?',
            en: 'Down to what speed does LWREADY stay H with the original parts?',
          },
          cell: predict(quantity(159, '1/min', 5), {
            miss: {
              de: 'Eine Umdrehung darf 0,378 s dauern. Wie viele sind das in 60 s?',
              en: 'One revolution may take 0.378 s. How many is that in 60 s?',
            },
          }),
        },
        {
          id: 'meaning',
          label: {
            de: 'Was folgt daraus für ein Programm, das den Motor eben gestartet hat?',
            en: 'What follows for a program that has just started the motor?',
          },
          cell: oneOf('wait', {
            go: [
              {
                de: 'Sobald LWREADY H ist, kann es sofort schreiben.',
                en: 'It can write the moment that LWREADY is H.',
              },
              {
                de: 'Schon der erste Indeximpuls macht LWREADY zu H, bei jeder Drehzahl.',
                en: 'The very first index pulse makes LWREADY H, at any speed.',
              },
            ],
            useless: [
              {
                de: 'Es kann LWREADY ebenso gut ignorieren.',
                en: 'It may just as well ignore LWREADY.',
              },
              {
                de: 'Eine fehlende oder stehende Diskette verrät das Signal durchaus.',
                en: 'The signal does reveal a diskette that is missing or at rest.',
              },
            ],
            wait: [
              {
                de: 'Es muss die Anlaufzeit trotzdem abwarten.',
                en: 'It must still wait for the motor to reach full speed.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
