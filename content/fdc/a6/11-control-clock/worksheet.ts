import { probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { clockGateTasks } from '../../clock-gate';
import { addressing, held, notHeld, PORTS } from '../../conditions';
import { reachable } from '../../logic-tasks';
import { STAGES } from '../../stages';

const CLOCK = 'IC12.9';
const ready = reachable('IC3', 'IC7');

export default {
  id: 'a6.11',
  number: 'A6.11',
  title: { de: 'Der Steuerport: der Takt', en: 'The control port: its clock' },
  stage: STAGES.control,
  start: BENCHES.waitFlipFlop,
  equipment: ['board', 'generator', 'probe', 'ground'],
  tasks: [
    ...clockGateTasks('/Y1', PORTS.control, CLOCK),
    {
      id: 'quiet',
      title: { de: 'Gegenprobe', en: 'Cross-check' },
      hint: {
        de: 'Der Logiktester bleibt auf `IC12.9`. Raste erst bei `00C8` IOW ein, dann bei `00C4` nur IOR.',
        en: 'The logic probe stays on `IC12.9`. First latch IOW at `00C8`, then IOR alone at `00C4`.',
      },
      items: [
        {
          id: 'neighbour',
          label: {
            de: '`IC12.9` während einer Ausgabe an das Warte-Flip-Flop',
            en: '`IC12.9` during a write to the wait flip-flop',
          },
          cell: probeLevel(CLOCK, 'H', {
            when: [
              ...ready,
              addressing(PORTS.wait, { de: 'dem Block von `/Y2`', en: 'the block of `/Y2`' }),
              held('IOW'),
            ],
          }),
        },
        {
          id: 'read',
          label: {
            de: '`IC12.9`, während die Adresse des Steuerports gelesen wird',
            en: "`IC12.9` while the control port's address is being read",
          },
          cell: probeLevel(CLOCK, 'H', {
            when: [
              ...ready,
              addressing(PORTS.control, { de: 'dem Block von `/Y1`', en: 'the block of `/Y1`' }),
              held('IOR'),
              notHeld('IOW'),
            ],
          }),
        },
      ],
    },
  ],
} satisfies Worksheet;
