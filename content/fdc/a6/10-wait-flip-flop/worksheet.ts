import {
  type Cell,
  choice,
  type Condition,
  done,
  level,
  predict,
  probeLevel,
  type Text,
  type Worksheet,
} from '$lib/course';
import { BENCHES } from '../../benches';
import { jumper, PORTS } from '../../conditions';
import { ARMED, type Levels, noLeads, SIGNAL_HEADINGS, WAIT_SET, waitResetBy } from '../../latches';
import { addressIn, fitStep, fitTask, type Level, reachable, type Row } from '../../logic-tasks';
import { STAGES } from '../../stages';
import { noController } from '../no-controller';

const BLOCKS_SETTING: Text = {
  de: 'Mit diesem Pegel liegt `/R` auf L, und das Flip-Flop lässt sich nicht setzen.',
  en: 'With this level `/R` is L, and the flip-flop cannot be set.',
};

const ONE_SIGNAL: Text = {
  de: 'Gegenüber dem Setzen ändert sich genau ein Signal: das, nach dem die Zeile heißt.',
  en: 'Compared with setting, exactly one signal changes: the one that the row is named after.',
};

function signals({ E, F, M }: Levels, miss: Text): Row['cells'] {
  const cell = (right: Level): Cell => predict(level(right), { miss });
  return { e: cell(E), f: cell(F), m: cell(M) };
}

const output = (right: Level, history: readonly Condition[]): Cell =>
  probeLevel('IC6.8', right, {
    when: [...reachable('IC3', 'IC5', 'IC6', 'IC7'), noController, ...history],
  });

function resetRow(id: string, name: string, point: keyof Levels, active: Level): Row {
  return {
    id,
    label: { de: `Rücksetzen mit ${name}`, en: `Reset by ${name}` },
    cells: {
      ...signals({ ...ARMED, [point]: active }, ONE_SIGNAL),
      output: output('H', waitResetBy(point)),
    },
  };
}

export default {
  id: 'a6.10',
  number: 'A6.10',
  title: { de: 'Das Warte-Flip-Flop', en: 'The wait flip-flop' },
  stage: STAGES.control,
  start: BENCHES.waitGates,
  equipment: ['board', 'generator', 'probe', 'ground'],
  tasks: [
    fitTask('fit', fitStep('IC6', jumper('J1', false))),
    {
      id: 'write',
      title: { de: 'Wie wird es gesetzt?', en: 'How is it set?' },
      hint: {
        de: 'Der Takt kommt vom Block `C8` bis `CB`. Er ist L, solange die Taste gedrückt ist, und das Flip-Flop braucht die steigende Flanke.',
        en: 'The clock comes from the block `C8` to `CB`. It is L while the key is down, and the flip-flop needs the rising edge.',
      },
      items: [
        {
          id: 'address',
          label: { de: 'Adresse der Ausgabe', en: 'Address to write to' },
          cell: addressIn(PORTS.wait),
        },
        {
          id: 'edge',
          label: { de: 'Wann kippt das Flip-Flop?', en: 'When does the flip-flop switch?' },
          cell: predict(
            choice(
              {
                falling: {
                  de: 'Beim Drücken: `/IOW` geht auf L',
                  en: 'On pressing: `/IOW` goes L',
                },
                rising: {
                  de: 'Beim Loslassen: `/IOW` geht zurück auf H',
                  en: 'On letting go: `/IOW` returns to H',
                },
              },
              'rising',
            ),
            {
              miss: {
                de: 'In diesem Moment fällt der Takt an `IC6.11`.',
                en: 'At that moment the clock on `IC6.11` falls.',
              },
            },
          ),
        },
      ],
    },
    {
      id: 'states',
      title: { de: 'Setzen und zurücksetzen', en: 'Set it and reset it' },
      hint: {
        de: 'Setzen: Masse an `MP.E` und `MP.F`, nicht an `MP.M`, Adresse `00C8`, IOW antippen. Zurücksetzen: danach die Leitung von E oder F abnehmen oder eine an M legen. Vor jeder Zeile neu setzen.',
        en: 'To set: ground `MP.E` and `MP.F` but not `MP.M`, address `00C8`, tap IOW. To reset: then take the lead off E or F, or put one on M. Set it afresh before each row.',
      },
      columns: { ...SIGNAL_HEADINGS, output: '`/Q` `IC6.8`' },
      rows: [
        {
          id: 'set',
          label: { de: 'Setzen', en: 'Set' },
          cells: { ...signals(ARMED, BLOCKS_SETTING), output: output('L', WAIT_SET) },
        },
        resetRow('drq', 'DRQ', 'E', 'H'),
        resetRow('intrq', 'INTRQ', 'F', 'H'),
        resetRow('reset', '`/RESET`', 'M', 'L'),
      ],
    },
    {
      id: 'tidy',
      title: { de: 'Aufräumen', en: 'Tidy up' },
      hint: {
        de: 'Miss erst die letzte Zeile. Tippe dann mit der Masseleitung auf jeden Punkt, an dem noch eine steckt.',
        en: 'Measure the last row first. Then, with the ground lead, tap every point that still has one.',
      },
      items: [
        {
          id: 'leads',
          label: { de: 'Nimm alle Masseleitungen ab.', en: 'Take all the ground leads off.' },
          cell: done([noLeads], { after: 'states.reset.output', where: ['MP.E', 'MP.F', 'MP.M'] }),
        },
      ],
    },
  ],
} satisfies Worksheet;
