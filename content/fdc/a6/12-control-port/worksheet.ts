import { hex } from '$lib/bench/hex';
import {
  type Cell,
  type Condition,
  integer,
  level,
  predict,
  probeLevel,
  type TableTask,
  type Text,
  type Worksheet,
} from '$lib/course';
import { BENCHES } from '../../benches';
import { PORTS } from '../../conditions';
import { controlClearedOf, controlHolds } from '../../latches';
import {
  addressIn,
  fitStep,
  fitTask,
  levelOfBit,
  reachable,
  type Row,
  writeCycle,
  writeHint,
} from '../../logic-tasks';
import { STAGES } from '../../stages';

/** Q0 to Q3. */
const OUTPUT_PINS = [2, 7, 15, 10];
const COLUMNS = { q3: 'Q3', q2: 'Q2', q1: 'Q1', q0: 'Q0' };

const perOutput = (cell: (bit: number) => Cell): Row['cells'] =>
  Object.fromEntries(OUTPUT_PINS.map((_, bit) => [`q${bit}`, cell(bit)]));

const pin = (bit: number): Cell =>
  predict(integer(OUTPUT_PINS[bit]), {
    where: ['IC12'],
    miss: { de: `An diesem Pin liegt Q${bit} nicht.`, en: `Q${bit} is not on this pin.` },
  });

const expected = (value: number, miss: Text): Row['cells'] =>
  perOutput((bit) => predict(level(levelOfBit(value, bit)), { miss }));

function measured(value: number, history: Condition[]): Row['cells'] {
  const when = [...reachable('IC3', 'IC4', 'IC7', 'IC12'), ...history];
  return perOutput((bit) =>
    probeLevel(`IC12.${OUTPUT_PINS[bit]}`, levelOfBit(value, bit), { when }),
  );
}

function pattern(nibble: number): TableTask {
  const digit = hex(nibble, 1);
  const binary = nibble.toString(2).padStart(4, '0');
  return {
    id: `x${digit.toLowerCase()}`,
    title: { de: `X${digit} speichern und löschen`, en: `Store X${digit} and clear it` },
    hint: {
      de: `${digit} ist binär ${binary}, Q3 zuerst. Stelle \`00C4\` und \`0${digit}\` ein, tippe IOW an und miss. Lege dann \`MP.M\` an Masse, nimm die Leitung wieder ab und miss noch einmal.`,
      en: `${digit} is binary ${binary}, Q3 first. Set \`00C4\` and \`0${digit}\`, tap IOW and measure. Then ground \`MP.M\`, take the lead off again and measure once more.`,
    },
    columns: COLUMNS,
    rows: [
      {
        id: 'expected',
        label: { de: 'Nach der Ausgabe: Soll', en: 'After the write: expected' },
        cells: expected(nibble, {
          de: `Dieses Bit hat in der Ziffer ${digit} den anderen Wert. Q0 speichert D0.`,
          en: `This bit has the other value in the digit ${digit}. Q0 stores D0.`,
        }),
      },
      {
        id: 'stored',
        label: { de: 'Nach der Ausgabe: Ist', en: 'After the write: measured' },
        cells: measured(nibble, controlHolds(nibble)),
      },
      {
        id: 'expected-reset',
        label: { de: 'Nach dem Reset: Soll', en: 'After the reset: expected' },
        cells: expected(0, {
          de: 'Ein Reset löscht jedes Flip-Flop, egal was es gespeichert hat.',
          en: 'A reset clears every flip-flop, whatever it holds.',
        }),
      },
      {
        id: 'cleared',
        label: { de: 'Nach dem Reset: Ist', en: 'After the reset: measured' },
        cells: measured(0, controlClearedOf(nibble)),
      },
    ],
  };
}

export default {
  id: 'a6.12',
  number: 'A6.12',
  title: { de: 'Der Steuerport speichert', en: 'The control port remembers' },
  stage: STAGES.control,
  start: BENCHES.waitFlipFlop,
  equipment: ['board', 'generator', 'probe', 'ground'],
  tasks: [
    fitTask('fit', fitStep('IC12')),
    {
      id: 'write',
      title: { de: 'Eine Ausgabe an den Steuerport', en: 'A write to the control port' },
      hint: writeHint(PORTS.control),
      items: [
        ...writeCycle(addressIn(PORTS.control), { de: 'Adresse', en: 'Address' }),
        {
          id: 'reset',
          label: { de: '`/R` (`MP.M`) während der Ausgabe', en: '`/R` (`MP.M`) during the write' },
          cell: predict(level('H'), {
            miss: {
              de: 'Solange `/R` auf L liegt, speichert `IC12` nichts.',
              en: 'As long as `/R` is L, `IC12` stores nothing.',
            },
            hint: {
              de: 'Der Rücksetzeingang wirkt bei L und darf jetzt nicht wirken.',
              en: 'The reset input acts at L, and it must not act now.',
            },
          }),
        },
      ],
    },
    {
      id: 'pins',
      title: { de: 'Die Ausgänge von IC12', en: 'The outputs of IC12' },
      hint: {
        de: 'Suche im Plan die Leitungen `/DDENS` (Q2), SEL1 (Q1) und SEL0 (Q0). Die Pins liegen nicht der Reihe nach.',
        en: 'Look for the lines `/DDENS` (Q2), SEL1 (Q1) and SEL0 (Q0) in the diagram. The pins are not in order.',
      },
      columns: COLUMNS,
      rows: [{ id: 'pin', label: 'Pin', cells: { ...perOutput(pin), q3: '10' } }],
    },
    pattern(0x5),
    pattern(0xa),
  ],
} satisfies Worksheet;
