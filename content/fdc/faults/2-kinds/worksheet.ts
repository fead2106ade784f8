import { type Cell, done, probeLevel, type Text, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { addressing, held, ON_THE_BUS, plugged, PORTS, powered } from '../../conditions';
import { noLeads } from '../../latches';
import { oneOf } from '../../one-of';
import { STAGES } from '../../stages';
import { continuity, mended, withHiddenFault } from '../cells';

const TEST_RIG = [plugged('cpu', false), ...ON_THE_BUS, powered];
const WRITING = [
  ...TEST_RIG,
  noLeads,
  addressing(PORTS.control, { de: 'den Adressen des Steuerports', en: 'the control port' }),
  held('IOW'),
];

const bothEnds = (output: string, input: string, sound: 'H' | 'L'): Record<string, Cell> => ({
  output: probeLevel(output, sound, { when: WRITING }),
  input: probeLevel(input, sound, { when: WRITING }),
});

const KINDS = {
  open: { de: 'Eine Unterbrechung', en: 'An open joint or track' },
  gate: { de: 'Ein totes Gatter', en: 'A dead gate' },
  ground: { de: 'Ein Masseschluss', en: 'A short to ground' },
  bridge: { de: 'Eine Lötbrücke', en: 'A solder bridge' },
};

const SIGNS: Readonly<Record<keyof typeof KINDS, Text>> = {
  open: {
    de: 'Dann wäre der Ausgang richtig und nur der Eingang offen.',
    en: 'Then the output would be right, and only the input open.',
  },
  gate: {
    de: 'Dann wäre schon der Ausgang offen.',
    en: 'Then the output itself would be open.',
  },
  ground: {
    de: 'Dann hätte die Leitung Durchgang nach 0 V.',
    en: 'Then the line would have continuity to 0 V.',
  },
  bridge: {
    de: 'Dann hätte die Leitung Durchgang zu einem anderen Signal.',
    en: 'Then the line would have continuity to another signal.',
  },
};

const kindIs = (right: keyof typeof KINDS): Cell =>
  oneOf(right, {
    open: [KINDS.open, SIGNS.open],
    gate: [KINDS.gate, SIGNS.gate],
    ground: [KINDS.ground, SIGNS.ground],
    bridge: [KINDS.bridge, SIGNS.bridge],
  });

export default {
  id: 'fault-kinds',
  title: { de: 'Offen, tot oder kurzgeschlossen?', en: 'Open, dead or shorted?' },
  stage: STAGES.faults,
  start: withHiddenFault(BENCHES.computer, 'short IC3.13 IC3.14'),
  equipment: ['board', 'rack', 'generator', 'probe', 'meter', 'iron'],
  tasks: [
    {
      id: 'rig',
      title: { de: 'Den Bus anhalten', en: 'Make the bus stand still' },
      ordered: true,
      hint: {
        de: 'Die Karten steckst du im Baugruppenträger um. HOLD hält die Taste IOW gedrückt.',
        en: 'You change the cards in the rack. HOLD keeps the IOW key down.',
      },
      items: [
        {
          id: 'swap',
          label: {
            de: 'CPU heraus, Bus-Signalgeber hinein und auf ON, dann das Netzteil an.',
            en: 'CPU out, bus signal generator in and ON, then power on.',
          },
          cell: done(TEST_RIG, { where: ['card generator', 'generator-on', 'power'] }),
        },
        {
          id: 'write',
          label: {
            de: 'Stelle `00C4` ein und halte IOW gedrückt.',
            en: 'Set `00C4` and keep IOW down.',
          },
          cell: done(WRITING, { where: ['address', 'key IOW'] }),
        },
      ],
    },
    {
      id: 'levels',
      title: { de: 'Beide Enden jeder Leitung', en: 'Both ends of each line' },
      hint: {
        de: 'In jeder Zeile steht zuerst der Ausgang, dann der Eingang. IOW bleibt gedrückt.',
        en: 'Each row names the output first, then the input. IOW stays down.',
      },
      columns: { output: { de: 'Ausgang', en: 'Output' }, input: { de: 'Eingang', en: 'Input' } },
      rows: [
        { id: 'y0', label: '`IC3.15` → `IC8.3`', cells: bothEnds('IC3.15', 'IC8.3', 'H') },
        { id: 'y1', label: '`IC3.14` → `IC7.12`', cells: bothEnds('IC3.14', 'IC7.12', 'L') },
        { id: 'y2', label: '`IC3.13` → `IC7.1`', cells: bothEnds('IC3.13', 'IC7.1', 'H') },
      ],
    },
    {
      id: 'ohms',
      title: { de: 'Durchgang prüfen', en: 'Test for continuity' },
      hint: {
        de: 'Netzteil aus, Multimeter auf Ω. Die rote Leitung bleibt an `IC3.14`, die schwarze wandert.',
        en: 'Power off, multimeter on Ω. The red lead stays on `IC3.14` and the black one moves.',
      },
      items: [
        {
          id: 'ground',
          label: { de: '`IC3.14` gegen `MP.0V`', en: '`IC3.14` to `MP.0V`' },
          cell: continuity('IC3.14', 'MP.0V', 'apart'),
        },
        {
          id: 'track',
          label: { de: '`IC3.14` gegen `IC7.12`', en: '`IC3.14` to `IC7.12`' },
          cell: continuity('IC3.14', 'IC7.12', 'joined'),
        },
        {
          id: 'y0',
          label: { de: '`IC3.14` gegen `IC3.15`', en: '`IC3.14` to `IC3.15`' },
          cell: continuity('IC3.14', 'IC3.15', 'apart'),
        },
        {
          id: 'y2',
          label: { de: '`IC3.14` gegen `IC3.13`', en: '`IC3.14` to `IC3.13`' },
          cell: continuity('IC3.14', 'IC3.13', 'apart'),
        },
      ],
    },
    {
      id: 'verdict',
      title: { de: 'Dein Befund', en: 'Your verdict' },
      ordered: true,
      hint: {
        de: 'Suche die Zeile der Tabelle, die zu deinen markierten Messungen passt.',
        en: 'Find the row of the table that fits your marked readings.',
      },
      items: [
        {
          id: 'kind',
          label: { de: 'Was hat diese Karte?', en: 'What does this card have?' },
          cell: kindIs('bridge'),
        },
        {
          id: 'repair',
          label: { de: 'Behebe es mit dem Lötkolben.', en: 'Mend it with the iron.' },
          cell: mended({
            de: 'Tippe mit dem Lötkolben auf `IC3.14` und trenne die Brücke auf.',
            en: 'Tap `IC3.14` with the iron and cut the bridge.',
          }),
        },
      ],
    },
    {
      id: 'others',
      title: { de: 'Drei andere Karten', en: 'Three other cards' },
      hint: {
        de: 'Sieh zuerst auf den Ausgang. Stimmt er, ist das Gatter heil.',
        en: 'Look at the output first. If it is right, the gate is sound.',
      },
      items: [
        {
          id: 'first',
          label: {
            de: '`IC3.14` bleibt bei jeder Adresse L, auch mit leerem Sockel.',
            en: '`IC3.14` stays L at every address, even with the socket empty.',
          },
          cell: kindIs('ground'),
        },
        {
          id: 'second',
          label: {
            de: 'Bei `00C4` und IOW ist `IC3.14` L und `IC7.12` offen.',
            en: 'With `00C4` and IOW, `IC3.14` is L and `IC7.12` is open.',
          },
          cell: kindIs('open'),
        },
        {
          id: 'third',
          label: {
            de: '`IC3.14` und `IC7.12` sind immer offen. Die anderen Ausgänge von `IC3` arbeiten.',
            en: '`IC3.14` and `IC7.12` are always open. The other outputs of `IC3` work.',
          },
          cell: kindIs('gate'),
        },
      ],
    },
  ],
} satisfies Worksheet;
