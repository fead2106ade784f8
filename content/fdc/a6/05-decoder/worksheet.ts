import { type Cell, integer, level, predict, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { addressing, eitherHeld, PORTS } from '../../conditions';
import {
  endsOf,
  fitStep,
  fitTask,
  FROM_TO,
  levelOfBit,
  reachable,
  type Row,
} from '../../logic-tasks';
import { STAGES } from '../../stages';

const OUTPUTS = [
  { id: 'y0', name: '`/Y0`', point: 'IC3.15', ports: PORTS.controller },
  { id: 'y1', name: '`/Y1`', point: 'IC3.14', ports: PORTS.control },
  { id: 'y2', name: '`/Y2`', point: 'IC3.13', ports: PORTS.wait },
  { id: 'y3', name: '`/Y3`', point: 'IC3.12', ports: PORTS.unused },
] as const;
type Output = (typeof OUTPUTS)[number];

const perOutput = (cells: (output: Output, number: number) => Row['cells']): Row[] =>
  OUTPUTS.map((output, number) => ({
    id: output.id,
    label: `${output.name} = L`,
    cells: cells(output, number),
  }));

const pin = (right: number): Cell =>
  predict(integer(right), {
    where: ['IC3'],
    miss: {
      de: 'An diesem Pin von `IC3` liegt das Signal nicht.',
      en: 'The signal is not on this pin of `IC3`.',
    },
  });

const addressBit = (number: number, bit: number): Cell =>
  predict(level(levelOfBit(number, bit)), {
    miss: {
      de: `So ergeben A3 und A2 nicht die Dualzahl für ${number}. A3 ist das höhere Bit.`,
      en: `That way A3 and A2 do not make ${number} in binary. A3 is the higher bit.`,
    },
  });

function inputs(_: Output, number: number): Row['cells'] {
  return {
    a3: addressBit(number, 1),
    a2: addressBit(number, 0),
    g1: predict(level('H'), {
      miss: {
        de: 'Mit L an G1 ist der Dekoder gesperrt, und alle Ausgänge bleiben auf H.',
        en: 'With L on G1 the decoder is disabled, and all its outputs stay H.',
      },
    }),
    strobe: predict(level('L'), {
      miss: {
        de: 'Ohne aktives Steuersignal gibt der Vergleicher den Dekoder nicht frei.',
        en: 'Without an active strobe the comparator does not enable the decoder.',
      },
    }),
  };
}

function outputs(active: Output): Row['cells'] {
  const block = { de: `dem Block von ${active.name}`, en: `the block of ${active.name}` };
  const when = [...reachable('IC3'), addressing(active.ports, block), eitherHeld];
  return Object.fromEntries(
    OUTPUTS.map(({ id, point }) => [id, probeLevel(point, id === active.id ? 'L' : 'H', { when })]),
  );
}

export default {
  id: 'a6.5',
  number: 'A6.5',
  title: { de: 'Der Dekoder', en: 'The decoder' },
  stage: STAGES.addressing,
  start: BENCHES.numberCx,
  equipment: ['board', 'generator', 'probe'],
  tasks: [
    {
      id: 'pins',
      title: { de: 'Die Pins von IC3', en: 'The pins of IC3' },
      hint: {
        de: 'Die Nummern stehen im Stromlaufplan an den Leitungen. Die Ausgänge zählen von Pin 15 abwärts.',
        en: 'The numbers stand beside the wires in the circuit diagram. The outputs count down from pin 15.',
      },
      columns: { pin: 'Pin' },
      rows: [
        { id: 'y0', label: '`/Y0`', cells: { pin: '15' } },
        { id: 'y1', label: '`/Y1`', cells: { pin: pin(14) } },
        { id: 'y2', label: '`/Y2`', cells: { pin: pin(13) } },
        { id: 'y3', label: '`/Y3`', cells: { pin: pin(12) } },
        { id: 'a3', label: 'A3', cells: { pin: pin(2) } },
        { id: 'a2', label: 'A2', cells: { pin: pin(1) } },
        { id: 'g1', label: 'G1', cells: { pin: pin(6) } },
      ],
    },
    {
      id: 'inputs',
      title: { de: 'Welche Pegel wählen den Ausgang?', en: 'Which levels pick the output?' },
      hint: {
        de: 'A3 und A2 zählen LL, LH, HL, HH. G1 und das Steuersignal sind in allen Zeilen aktiv: G1 mit H, das Steuersignal mit L.',
        en: 'A3 and A2 count LL, LH, HL, HH. G1 and the strobe are active in every row: G1 with H, the strobe with L.',
      },
      columns: {
        a3: 'A3',
        a2: 'A2',
        g1: 'G1',
        strobe: { de: '`/IOW` oder `/IOR`', en: '`/IOW` or `/IOR`' },
      },
      rows: perOutput(inputs),
    },
    {
      id: 'ranges',
      title: { de: 'Welche Adressen sind das?', en: 'Which addresses are those?' },
      hint: {
        de: 'Die untere Ziffer besteht aus A3 A2 A1 A0. Für `/Y1` läuft sie von 0100 bis 0111. Davor steht immer C.',
        en: 'The lower digit is made of A3 A2 A1 A0. For `/Y1` it runs from 0100 to 0111. C always comes before it.',
      },
      columns: FROM_TO,
      rows: perOutput(({ ports }) => endsOf(ports)),
    },
    fitTask('fit', fitStep('IC3')),
    {
      id: 'outputs',
      title: { de: 'Die Ausgänge messen', en: 'Measure the outputs' },
      hint: {
        de: 'Raste IOW mit HOLD ein und nimm für die vier Zeilen `00C0`, `00C4`, `00C8` und `00CC`. Die Ausgänge liegen an Pin 15 bis 12.',
        en: 'Latch IOW with HOLD and use `00C0`, `00C4`, `00C8` and `00CC` for the four rows. The outputs are on pins 15 to 12.',
      },
      corner: { de: 'Adresse für', en: 'Address for' },
      columns: Object.fromEntries(OUTPUTS.map(({ id, name }) => [id, name])),
      rows: perOutput(outputs),
    },
  ],
} satisfies Worksheet;
