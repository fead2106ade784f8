import {
  done,
  integer,
  predict,
  quantity,
  scopeReading,
  type Cell,
  type Condition,
  type Worksheet,
} from '$lib/course';
import { MS, US } from '$lib/sim/time';
import { after } from '../../benches';
import { A_SELECTED_BENCH, QUESTIONS, TURNING, lastWrite } from '../../circuit-conditions';
import { condition, PORTS, writesTo } from '../../conditions';
import { registerContents, REGISTERS } from '../../controller-cells';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

/** RESTORE with V set; the head-load and step-rate bits do not matter. */
const VERIFY = 0x04;
const VERIFY_MASK = 0xf4;
const JUST_NOW = 1000 * MS;

const speedIs = (percent: number): Condition =>
  condition(({ drives }) => Math.round(drives.A.mechanism.speedSetting) === percent, {
    de: `Die Drehzahl steht nicht auf ${percent} %.`,
    en: `The speed is not set to ${percent} %.`,
  });

const verifying = lastWrite(PORTS.command, VERIFY, VERIFY_MASK);
const justGiven = condition(
  (situation) => writesTo(situation, PORTS.command).some(({ at }) => situation.now - at < JUST_NOW),
  {
    de: 'Bei dieser Drehzahl ist das Kommando noch nicht gegeben worden.',
    en: 'The command has not been given at this speed yet.',
  },
);

const tenPeriods = (percent: number, microseconds: number): Cell =>
  scopeReading(sameSignal('MP.A'), quantity(microseconds, 'µs', 0.9), {
    when: [...TURNING, speedIs(percent)],
    period: 40 * US,
    traps: [
      [
        quantity(4, 'µs', 0.5),
        {
          de: 'Das ist eine Periode. Miss über zehn.',
          en: 'That is one period. Measure across ten.',
        },
      ],
    ],
  });

const commandAt = (percent: number): Cell =>
  done([...TURNING, speedIs(percent), verifying, justGiven], { where: ['inside', 'key IOW'] });

const statusAt = (percent: number, bits: string): Cell =>
  registerContents(REGISTERS.status, bits, [...TURNING, speedIs(percent), verifying]);

export default {
  id: '4.7',
  number: '4.7',
  title: { de: 'Der Datenseparator', en: 'The data separator' },
  stage: STAGES.circuit,
  start: after(
    A_SELECTED_BENCH,
    'disk A formatted',
    'address 00C0',
    'data 04',
    'scope ch1 MP.A',
    'scope ch2 MP.B',
    'scope time 5us',
    'ground cable.16',
  ),
  equipment: ['board', 'inside', 'generator', 'display', 'scope'],
  tasks: [
    {
      id: 'follow',
      title: { de: 'Zehn Perioden von RCLK an `MP.A`', en: 'Ten periods of RCLK at `MP.A`' },
      hint: {
        de: 'Halte das Bild mit SINGLE an, nach jeder Änderung der Drehzahl neu. Setze die Cursor auf die erste und die elfte fallende Flanke.',
        en: 'Freeze the trace with SINGLE, afresh after each change of speed. Put the cursors on the first falling edge and the eleventh.',
      },
      items: [
        { id: 'nominal', label: { de: 'bei 100 %', en: 'at 100 %' }, cell: tenPeriods(100, 40) },
        { id: 'slow', label: { de: 'bei 95 %', en: 'at 95 %' }, cell: tenPeriods(95, 42.1) },
        { id: 'fast', label: { de: 'bei 105 %', en: 'at 105 %' }, cell: tenPeriods(105, 38.1) },
      ],
    },
    {
      id: 'read',
      title: { de: 'Liest der Controller noch?', en: 'Can the controller still read?' },
      ordered: true,
      hint: {
        de: 'Erst die Drehzahl einstellen, dann IOW antippen. Warte gut eine Sekunde, bis Bit 0 (beschäftigt) 0 ist, und halte IOR fest.',
        en: 'Set the speed first, then tap IOW. Wait just over a second until bit 0 (busy) is 0, and latch IOR.',
      },
      items: [
        {
          id: 'fast',
          label: {
            de: 'Schreibe bei 105 % `04` nach `00C0`.',
            en: 'At 105 %, write `04` to `00C0`.',
          },
          cell: commandAt(105),
        },
        {
          id: 'found',
          label: { de: 'Status danach', en: 'Status afterwards' },
          cell: statusAt(105, 'xxx00xx0'),
        },
        {
          id: 'too-fast',
          label: {
            de: 'Stelle 115 % ein und gib das Kommando noch einmal.',
            en: 'Set 115 % and give the command again.',
          },
          cell: commandAt(115),
        },
        {
          id: 'lost',
          label: { de: 'Status danach', en: 'Status afterwards' },
          cell: statusAt(115, 'xxx1xxx0'),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Der Separator kennt nur Zeitpunkte. Was ein Impuls bedeutet, weiß er nicht.',
        en: 'The separator knows only points in time. It does not know what a pulse means.',
      },
      items: [
        {
          id: 'drift',
          label: {
            de: 'Feste Fenster von 2 µs, die Diskette 1 % daneben: Nach wie vielen Fenstern ist ein Impuls von der Mitte an den Rand gewandert?',
            en: 'Fixed windows of 2 µs, and the diskette 1 % off: after how many windows has a pulse drifted from the middle to the edge?',
          },
          cell: predict(integer(50), {
            traps: [
              [
                integer(100),
                {
                  de: 'Von der Mitte bis zum Rand ist es nur ein halbes Fenster.',
                  en: 'From the middle to the edge is only half a window.',
                },
              ],
            ],
            miss: {
              de: 'Jedes Fenster bringt 0,02 µs Fehler dazu.',
              en: 'Each window adds an error of 0.02 µs.',
            },
          }),
        },
        {
          id: 'who',
          label: {
            de: 'Wer entscheidet, welche Impulse Daten sind?',
            en: 'What decides which pulses are data?',
          },
          cell: oneOf('controller', {
            controller: [
              {
                de: 'Der Controller, anhand der Sync-Bytes',
                en: 'The controller, from the sync bytes',
              },
            ],
            separator: [
              {
                de: 'Der Separator, der die Taktimpulse herausfiltert',
                en: 'The separator, which filters the clock pulses out',
              },
              {
                de: 'An `MP.B` kommt jeder Impuls wieder heraus.',
                en: 'Every pulse comes out again at `MP.B`.',
              },
            ],
            level: [
              {
                de: 'Der Pegel von RCLK: L heißt immer Daten',
                en: 'The level of RCLK: L always means data',
              },
              {
                de: 'Die Schleife kann ebenso gut andersherum einrasten.',
                en: 'The loop may just as well lock the other way round.',
              },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
