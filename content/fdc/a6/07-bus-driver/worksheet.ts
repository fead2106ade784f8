import { hex } from '$lib/bench/hex';
import { integer, level, predict, probeLevel, type TableTask, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { addressing, dataIs, held, notHeld, ON_THE_BUS, PORTS } from '../../conditions';
import {
  endsOf,
  fitStep,
  fitTask,
  levelOfBit,
  reachable,
  type Row,
  writeCycle,
  writeHint,
} from '../../logic-tasks';
import { STAGES } from '../../stages';

const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
/** On the card's side of the driver. */
const innerPin = (bit: number): number => 11 + bit;
const busPin = (bit: number): number => 9 - bit;

const perBit = (cells: (bit: number) => Row['cells']): Row[] =>
  BITS.map((bit) => ({ id: `d${bit}`, label: `D${bit}`, cells: cells(bit) }));

function pin(bit: number): Row['cells'] {
  if (bit === 7) return { pin: String(innerPin(bit)) };
  const busSide = {
    de: 'Dieser Pin liegt am Systembus. Gesucht ist die andere Seite des Treibers.',
    en: 'This pin is on the system bus. You need the other side of the driver.',
  };
  const miss = {
    de: `An diesem Pin liegt D${bit} nicht.`,
    en: `D${bit} is not on this pin.`,
  };
  return {
    pin: predict(integer(innerPin(bit)), { traps: [[integer(busPin(bit)), busSide]], miss }),
  };
}

function pattern(data: number): TableTask {
  const digits = hex(data, 2);
  const binary = data.toString(2).padStart(8, '0');
  const when = [
    ...reachable('IC4'),
    addressing(PORTS.card, { de: 'dieser Karte', en: 'this card' }),
    dataIs(data),
    held('IOW'),
    notHeld('IOR'),
  ];
  const miss = {
    de: `Dieses Bit hat in ${digits} den anderen Wert. Der Treiber invertiert nicht.`,
    en: `This bit has the other value in ${digits}. The driver does not invert.`,
  };
  return {
    id: `byte-${digits.toLowerCase()}`,
    title: { de: `Das Byte ${digits}`, en: `The byte ${digits}` },
    hint: {
      de: `${digits} ist binär ${binary}, D7 zuerst. Stelle Adresse \`00C0\` und Daten \`${digits}\` ein, raste IOW mit HOLD ein und miss an Pin 18 bis 11.`,
      en: `${digits} is binary ${binary}, D7 first. Set the address \`00C0\` and the data \`${digits}\`, latch IOW with HOLD and measure on pins 18 to 11.`,
    },
    columns: { expected: { de: 'Soll', en: 'Expected' }, measured: { de: 'Ist', en: 'Measured' } },
    rows: perBit((bit) => ({
      expected: predict(level(levelOfBit(data, bit)), { miss }),
      measured: probeLevel(`IC4.${innerPin(bit)}`, levelOfBit(data, bit), { when }),
    })),
  };
}

export default {
  id: 'a6.7',
  number: 'A6.7',
  title: { de: 'Der Datenbustreiber', en: 'The data bus driver' },
  stage: STAGES.addressing,
  start: BENCHES.decoder,
  equipment: ['board', 'generator', 'probe'],
  tasks: [
    fitTask('fit', fitStep('IC4')),
    {
      id: 'write',
      title: { de: 'Eine Ausgabe an die Karte', en: 'A write to the card' },
      hint: writeHint(PORTS.card),
      items: writeCycle(endsOf(PORTS.card).from, {
        de: 'Erste Adresse, die den Treiber freigibt',
        en: 'First address that enables the driver',
      }),
    },
    {
      id: 'pins',
      title: { de: 'Der interne Datenbus an IC4', en: 'The internal data bus at IC4' },
      hint: {
        de: 'Die acht Leitungen liegen der Reihe nach nebeneinander, von Pin 18 abwärts.',
        en: 'The eight lines lie side by side in order, from pin 18 downwards.',
      },
      columns: { pin: 'Pin' },
      rows: perBit(pin),
    },
    pattern(0x55),
    pattern(0xaa),
    {
      id: 'direction',
      title: { de: 'Die Richtung', en: 'The direction' },
      hint: {
        de: 'Setze den Logiktester auf `IC4.1`. Miss einmal ohne Taste und einmal mit eingerastetem IOR.',
        en: 'Put the logic probe on `IC4.1`. Measure once with no key down and once with IOR latched.',
      },
      columns: { dir: 'DIR `IC4.1`' },
      rows: [
        {
          id: 'idle',
          label: '`/IOR` = H',
          cells: { dir: probeLevel('IC4.1', 'H', { when: [...ON_THE_BUS, notHeld('IOR')] }) },
        },
        {
          id: 'reading',
          label: '`/IOR` = L',
          cells: { dir: probeLevel('IC4.1', 'L', { when: [...ON_THE_BUS, held('IOR')] }) },
        },
      ],
    },
  ],
} satisfies Worksheet;
