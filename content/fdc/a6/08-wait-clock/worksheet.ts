import { level, predict, type Text, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { clockGateTasks } from '../../clock-gate';
import { PORTS } from '../../conditions';
import { SIGNAL_HEADINGS } from '../../latches';
import { fitStep, fitTask } from '../../logic-tasks';
import { STAGES } from '../../stages';

const REQUEST_RESETS: Text = {
  de: 'Ein H läuft durch beide ODER-Gatter, und der Inverter macht daraus L an `/R`.',
  en: 'An H passes through both OR gates, and the inverter turns it into L at `/R`.',
};

const RESET_RESETS: Text = {
  de: '`/RESET` wird vor dem ODER-Gatter invertiert. Aus L wird dort H, und `/R` geht auf L.',
  en: '`/RESET` is inverted before the OR gate. L becomes H there, and `/R` goes L.',
};

export default {
  id: 'a6.8',
  number: 'A6.8',
  title: { de: 'Die Warteschaltung: der Takt', en: 'The wait circuit: its clock' },
  stage: STAGES.control,
  start: BENCHES.busDriver,
  equipment: ['board', 'generator', 'probe'],
  tasks: [
    fitTask('gates', fitStep('IC7')),
    ...clockGateTasks('/Y2', PORTS.wait, 'IC6.11'),
    fitTask('inverters', fitStep('IC5')),
    {
      id: 'release',
      title: { de: 'Wann liegt der Rücksetzeingang auf H?', en: 'When is the reset input H?' },
      hint: {
        de: 'Geh rückwärts: Für H an `/R` muss vor dem Inverter L liegen. Ein ODER liefert nur L, wenn alle Eingänge L sind. Eines der Signale wird vorher invertiert.',
        en: 'Work backwards: for H at `/R` there must be L before the inverter. An OR gives L only if all its inputs are L. One of the signals is inverted first.',
      },
      columns: SIGNAL_HEADINGS,
      rows: [
        {
          id: 'armed',
          label: '`/R` = H',
          cells: {
            e: predict(level('L'), { miss: REQUEST_RESETS }),
            f: predict(level('L'), { miss: REQUEST_RESETS }),
            m: predict(level('H'), { miss: RESET_RESETS }),
          },
        },
      ],
    },
  ],
} satisfies Worksheet;
