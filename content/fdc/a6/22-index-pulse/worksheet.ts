import { done, predict, quantity, scopeReading, type Worksheet } from '$lib/course';
import { MS } from '$lib/sim/time';
import { BENCHES } from '../../benches';
import { fitted } from '../../conditions';
import { A_SELECTED, LOADED, motorAtSpeed } from '../../drive-conditions';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const TURNING = [fitted('IC14'), ...LOADED, ...A_SELECTED, motorAtSpeed];

export default {
  id: 'a6.22',
  number: 'A6.22',
  title: { de: 'Der Indeximpuls', en: 'The index pulse' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'generator', 'drive A', 'scope'],
  tasks: [
    {
      id: 'prepare',
      title: { de: 'Die Diskette drehen lassen', en: 'Get the diskette turning' },
      hint: {
        de: 'Stelle Adresse `00C4` und Daten `01` ein und schalte am Signalgeber AUTO ein. Nach dem Aus- und Einschalten ist der Steuerport leer.',
        en: 'Set address `00C4` and data `01`, and switch AUTO on at the generator. Switching the power off and on empties the control port.',
      },
      items: [
        {
          id: 'receiver',
          label: { de: 'Setze `IC14` (74LS14) ein.', en: 'Fit `IC14` (74LS14).' },
          cell: done([fitted('IC14')], { where: ['IC14'] }),
        },
        {
          id: 'diskette',
          label: {
            de: 'Lege eine Diskette in Laufwerk A und schließe den Hebel.',
            en: 'Put a diskette in drive A and close the lever.',
          },
          cell: done(LOADED, { where: ['drive A'] }),
        },
        {
          id: 'run',
          label: {
            de: 'Wähle Laufwerk A aus und halte den Motor mit AUTO am Laufen.',
            en: 'Select drive A and keep the motor running with AUTO.',
          },
          cell: done(TURNING, { where: ['address', 'data', 'repeat'] }),
        },
      ],
    },
    {
      id: 'index',
      title: { de: 'Das Signal an `MP.D`', en: 'The signal at `MP.D`' },
      hint: {
        de: 'Zähle die Teilungen von einer fallenden Flanke bis zur nächsten und multipliziere sie mit 20 ms. Dann gilt f = 1 / T, mit T in Sekunden.',
        en: 'Count the divisions from one falling edge to the next and multiply by 20 ms. Then f = 1 / T, with T in seconds.',
      },
      items: [
        {
          id: 'period',
          label: { de: 'Periodendauer T', en: 'Period T' },
          cell: scopeReading(sameSignal('MP.D'), quantity(200, 'ms'), {
            when: TURNING,
            period: 200 * MS,
            traps: [
              [
                quantity(4, 'ms', 2),
                {
                  de: 'Das ist die Breite eines Impulses. Gefragt ist der Abstand zum nächsten.',
                  en: 'That is the width of one pulse. The period runs to the next one.',
                },
              ],
            ],
          }),
        },
        {
          id: 'frequency',
          label: { de: 'Frequenz f', en: 'Frequency f' },
          cell: predict(quantity(5, 'Hz', 0.6), {
            traps: [
              [
                quantity(0.005, 'Hz'),
                {
                  de: 'T muss dafür in Sekunden stehen, nicht in Millisekunden.',
                  en: 'T must be in seconds for this, not in milliseconds.',
                },
              ],
            ],
            miss: {
              de: 'Die Frequenz ist der Kehrwert der Periodendauer.',
              en: 'The frequency is the reciprocal of the period.',
            },
          }),
        },
      ],
    },
    {
      id: 'speed',
      title: { de: 'Die Drehzahl', en: 'The speed' },
      hint: {
        de: 'Jeder Impuls ist eine Umdrehung, und eine Minute hat 60 Sekunden.',
        en: 'Each pulse is one turn, and a minute has 60 seconds.',
      },
      items: [
        {
          id: 'second',
          label: { de: 'Umdrehungen pro Sekunde', en: 'Turns a second' },
          cell: predict(quantity(5, '1/s', 0.6), {
            miss: {
              de: 'Die Scheibe hat genau ein Indexloch.',
              en: 'The disc has exactly one index hole.',
            },
          }),
        },
        {
          id: 'minute',
          label: { de: 'Umdrehungen pro Minute', en: 'Turns a minute' },
          cell: predict(quantity(300, '1/min', 36), {
            miss: {
              de: 'In einer Minute sind es sechzigmal so viele wie in einer Sekunde.',
              en: 'A minute holds sixty times as many as a second.',
            },
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
