import { probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { fitted, plugged } from '../../conditions';
import { ARMED, leadsSet, type Levels, SIGNAL_HEADINGS } from '../../latches';
import type { Level, Row } from '../../logic-tasks';
import { STAGES } from '../../stages';
import { noController } from '../no-controller';

function row(id: string, number: number, levels: Levels, right: Level): Row {
  const when = [plugged('fdc'), fitted('IC5'), fitted('IC7'), noController, ...leadsSet(levels)];
  return {
    id,
    label: String(number),
    cells: { e: levels.E, f: levels.F, m: levels.M, reset: probeLevel('IC6.13', right, { when }) },
  };
}

export default {
  id: 'a6.9',
  number: 'A6.9',
  title: { de: 'Die Warteschaltung: das Rücksetzen', en: 'The wait circuit: its reset' },
  stage: STAGES.control,
  start: BENCHES.waitGates,
  equipment: ['board', 'probe', 'ground'],
  tasks: [
    {
      id: 'gates',
      title: { de: 'Den Rücksetzeingang messen', en: 'Measure the reset input' },
      hint: {
        de: 'Der Logiktester bleibt auf `IC6.13`. An jeden Messpunkt mit L in der Zeile kommt eine Masseleitung, an die mit H keine.',
        en: 'The logic probe stays on `IC6.13`. Each test point with L in the row gets a ground lead, and those with H get none.',
      },
      columns: { ...SIGNAL_HEADINGS, reset: '`/R` `IC6.13`' },
      rows: [
        row('armed', 1, ARMED, 'H'),
        row('drq', 2, { ...ARMED, E: 'H' }, 'L'),
        row('intrq', 3, { ...ARMED, F: 'H' }, 'L'),
        row('reset', 4, { ...ARMED, M: 'L' }, 'L'),
      ],
    },
  ],
} satisfies Worksheet;
