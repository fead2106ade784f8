import { type Cell, choice, done, predict, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { addressing, eitherHeld, numbered, PORTS } from '../../conditions';
import { reachable } from '../../logic-tasks';
import { STAGES } from '../../stages';

const POSITIONS = { OFF: 'OFF', ON: 'ON' };

const position = (right: keyof typeof POSITIONS): Cell =>
  predict(
    { ...choice(POSITIONS, right), entry: { by: 'toggle', options: POSITIONS } },
    {
      miss: {
        de: 'So entsteht nicht das Bit, das die Ziffer C hier hat. ON ergibt L, also 0.',
        en: 'That does not give the bit that the digit C has here. ON gives L, which is 0.',
      },
    },
  );

export default {
  id: 'a6.4',
  number: 'A6.4',
  title: { de: 'Die Karte wird CX', en: 'The card becomes CX' },
  stage: STAGES.addressing,
  start: BENCHES.generator,
  equipment: ['board', 'generator', 'probe'],
  tasks: [
    {
      id: 'positions',
      title: { de: 'Schalter für CX', en: 'Switches for CX' },
      hint: {
        de: 'C ist binär 1100. Für eine 1 bleibt der Schalter auf OFF.',
        en: 'C is binary 1100. For a 1 the switch stays OFF.',
      },
      columns: { sa7: '`SA7`', sa6: '`SA6`', sa5: '`SA5`', sa4: '`SA4`' },
      rows: [
        {
          id: 'cx',
          label: { de: 'Stellung', en: 'Position' },
          cells: {
            sa7: position('OFF'),
            sa6: position('OFF'),
            sa5: position('ON'),
            sa4: position('ON'),
          },
        },
      ],
    },
    {
      id: 'change',
      title: { de: 'Umstellen und nachprüfen', en: 'Change it and check' },
      hint: {
        de: '`SA4` und `SA5` auf ON, `SA6` und `SA7` auf OFF. Stelle dann die Adresse `00C0` ein und raste IOW mit HOLD ein.',
        en: '`SA4` and `SA5` ON, `SA6` and `SA7` OFF. Then set the address `00C0` and latch IOW with HOLD.',
      },
      items: [
        {
          id: 'set',
          label: { de: 'Stelle die Schalter auf CX.', en: 'Set the switches to CX.' },
          cell: done([numbered(0xc)], { where: ['SA4', 'SA5', 'SA6', 'SA7'] }),
        },
        {
          id: 'select',
          label: {
            de: 'Sprich die Karte unter ihrer neuen Nummer an und miss dabei `IC2.6`.',
            en: 'Address the card by its new number, and measure `IC2.6` meanwhile.',
          },
          cell: probeLevel('IC2.6', 'H', {
            when: [
              ...reachable(),
              addressing(PORTS.card, { de: 'dieser Karte', en: 'this card' }),
              eitherHeld,
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
