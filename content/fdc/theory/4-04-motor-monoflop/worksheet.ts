import { done, predict, quantity, stopwatchSeconds, type Worksheet } from '$lib/course';
import { after } from '../../benches';
import { QUESTIONS, monoflopTime, partIs } from '../../circuit-conditions';
import { condition } from '../../conditions';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

const SMALL_PARTS = [partIs('R8', 68, 'kΩ'), partIs('C6', 22, 'µF')];
const twoSeconds = condition((situation) => Math.abs(monoflopTime(situation, 'motor') - 2) <= 0.2, {
  de: '0,45 · R8 · C6 liegt nicht zwischen 1,8 und 2,2 s.',
  en: '0.45 · R8 · C6 is not between 1.8 and 2.2 s.',
});
const gatedByMotor = condition(
  ({ stopwatch, probe }) => stopwatch.gated && sameSignal('MP.K').includes(probe.point ?? ''),
  {
    de: 'Die Stoppuhr steht nicht auf GATE, oder der Logiktester ist nicht an `MP.K`.',
    en: 'The stopwatch is not on GATE, or the logic probe is not on `MP.K`.',
  },
);
const stutters = condition(
  ({ generator, drives }) => generator.repeat && !drives.A.motorOn && drives.A.speed > 0,
  {
    de: 'Der Motor setzt bei eingeschaltetem AUTO nicht aus.',
    en: 'The motor does not cut out while AUTO is on.',
  },
);

export default {
  id: '4.4',
  number: '4.4',
  title: { de: 'Das Motor-Monoflop', en: 'The motor monoflop' },
  stage: STAGES.circuit,
  start: after('setup bench', 'disk A blank', 'address 00C4', 'data 01'),
  equipment: ['board', 'generator', 'drive A', 'parts', 'probe', 'stopwatch'],
  tasks: [
    {
      id: 'short',
      title: { de: '68 kΩ und 22 µF', en: '68 kΩ and 22 µF' },
      ordered: true,
      hint: {
        de: 'Rechne 0,45 · 68 · 22, das gibt Millisekunden. Zum Messen: Logiktester an `MP.K`, Stoppuhr auf GATE, IOW einmal antippen.',
        en: 'Work out 0.45 · 68 · 22, which gives milliseconds. To measure: logic probe on `MP.K`, stopwatch on GATE, one tap on IOW.',
      },
      items: [
        {
          id: 'expected',
          label: { de: 'Berechnete Zeit', en: 'Calculated time' },
          cell: predict(quantity(0.67, 's', 0.03), {
            traps: [
              [
                quantity(1.5, 's'),
                {
                  de: 'Das ist R · C. Der Faktor fehlt noch.',
                  en: 'That is R · C. The factor is still missing.',
                },
              ],
            ],
            miss: {
              de: 'kΩ mal µF ergibt Millisekunden; gefragt sind Sekunden.',
              en: 'kΩ times µF gives milliseconds; the answer is in seconds.',
            },
          }),
        },
        {
          id: 'fit',
          label: {
            de: 'Setze diese Werte für `R8` und C6 ein.',
            en: 'Fit these values for `R8` and C6.',
          },
          cell: done(SMALL_PARTS, { where: ['parts'] }),
        },
        {
          id: 'measured',
          label: {
            de: 'Gemessene Zeit auf H an `MP.K`',
            en: 'Measured time for which `MP.K` is H',
          },
          cell: stopwatchSeconds(0.67, 0.07, { when: [...SMALL_PARTS, gatedByMotor] }),
        },
        {
          id: 'stutter',
          label: {
            de: 'Schalte AUTO ein, das jede Sekunde schreibt, und beobachte den Motor.',
            en: 'Switch on AUTO, which writes once a second, and watch the motor.',
          },
          cell: done([...SMALL_PARTS, stutters], { where: ['repeat', 'drive A'] }),
        },
      ],
    },
    {
      id: 'design',
      title: { de: 'Zwei Sekunden', en: 'Two seconds' },
      hint: {
        de: 'Stelle die Formel um: R · C = 2000 ms / 0,45, also etwa 4400 kΩ · µF. Schalte zum Messen AUTO aus.',
        en: 'Rearrange the formula: R · C = 2000 ms / 0.45, or about 4400 kΩ · µF. Switch AUTO off to measure.',
      },
      items: [
        {
          id: 'fit',
          label: {
            de: 'Wähle Bauteile für 2 s, auf 10 % genau.',
            en: 'Choose parts for 2 s, to within 10 %.',
          },
          cell: done([twoSeconds], { where: ['parts'] }),
        },
        {
          id: 'measured',
          label: {
            de: 'Gemessene Zeit nach einem einzigen Schreiben',
            en: 'Measured time after a single write',
          },
          cell: stopwatchSeconds(2, 0.22, { when: [twoSeconds, gatedByMotor] }),
        },
      ],
    },
    {
      id: 'why',
      title: QUESTIONS,
      hint: {
        de: 'Die Zeit beginnt mit jedem Schreiben in den Steuerport von vorn, und nur dann.',
        en: 'The time starts afresh with every write to the control port, and only then.',
      },
      items: [
        {
          id: 'retrigger',
          label: {
            de: 'Das Monoflop ist auf 3 s eingestellt. Ein Programm schreibt bei 0 s, 1 s und 2,5 s ein Steuerwort. Wann geht der Motor aus?',
            en: 'The monoflop is set to 3 s. A program writes a control word at 0 s, 1 s and 2.5 s. When does the motor go off?',
          },
          cell: predict(quantity(5.5, 's', 0.2), {
            traps: [
              [
                quantity(9, 's'),
                { de: 'Die Zeiten addieren sich nicht.', en: 'The times are not added together.' },
              ],
              [
                quantity(3, 's'),
                {
                  de: 'So wäre es ohne Nachtriggern.',
                  en: 'That is how it would be without retriggering.',
                },
              ],
            ],
          }),
        },
        {
          id: 'format',
          label: {
            de: 'FORMAT dauert 50 s. Was muss es tun, damit der Motor so lange läuft?',
            en: 'FORMAT takes 50 s. What must it do to keep the motor running that long?',
          },
          cell: oneOf('again', {
            nothing: [
              {
                de: 'Nichts, jedes Kommando an den Controller triggert nach.',
                en: 'Nothing: each command to the controller retriggers it.',
              },
              {
                de: 'Am Monoflop liegt nur der Takt des Steuerports.',
                en: "Only the control port's clock reaches the monoflop.",
              },
            ],
            again: [
              {
                de: 'Immer wieder das Steuerwort schreiben.',
                en: 'Write the control word again and again.',
              },
            ],
            bit: [
              {
                de: 'Im Steuerwort das Motorbit gesetzt lassen.',
                en: 'Leave the motor bit set in the control word.',
              },
              { de: 'Ein solches Bit gibt es nicht.', en: 'There is no such bit.' },
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
