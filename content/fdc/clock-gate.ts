// The wait flip-flop and the control port get their clocks alike: /IOW OR an output of the decoder.
import { hex } from '$lib/bench/hex';
import { type Condition, probeLevel, type TableTask } from '$lib/course';
import { addressing, held, notHeld, type Ports } from './conditions';
import { endsOf, FROM_TO, type Level, reachable, type Row } from './logic-tasks';

/** The range of addresses to work out, and the clock to measure at the empty socket. */
export function clockGateTasks(output: string, ports: Ports, clock: string): TableTask[] {
  const block = { de: `dem Block von \`${output}\``, en: `the block of \`${output}\`` };
  const address = hex(ports[0], 4);
  const measured = (right: Level, key: Condition): Row['cells'] => ({
    level: probeLevel(clock, right, {
      when: [...reachable('IC3', 'IC7'), addressing(ports, block), key],
    }),
  });
  return [
    {
      id: 'range',
      title: { de: 'Welche Adressen erzeugen den Takt?', en: 'Which addresses make the clock?' },
      hint: {
        de: `Am Gatter liegt \`${output}\`. Die Blöcke von \`/Y0\` bis \`/Y3\` beginnen bei C0, C4, C8 und CC und sind vier Ports lang.`,
        en: `The gate is fed by \`${output}\`. The blocks of \`/Y0\` to \`/Y3\` begin at C0, C4, C8 and CC and are four ports long.`,
      },
      columns: FROM_TO,
      rows: [{ id: 'ports', label: { de: 'Adresse', en: 'Address' }, cells: endsOf(ports) }],
    },
    {
      id: 'clock',
      title: { de: 'Den Takt messen', en: 'Measure the clock' },
      hint: {
        de: `Stelle für beide Zeilen \`${address}\` ein und setze den Logiktester auf \`${clock}\`. Für die zweite rastest du IOW mit HOLD ein.`,
        en: `Set \`${address}\` for both rows and put the logic probe on \`${clock}\`. For the second, latch IOW with HOLD.`,
      },
      columns: { level: `\`${clock}\`` },
      rows: [
        {
          id: 'idle',
          label: { de: 'IOW nicht gedrückt', en: 'IOW not pressed' },
          cells: measured('H', notHeld('IOW')),
        },
        {
          id: 'pressed',
          label: { de: 'IOW gedrückt', en: 'IOW pressed' },
          cells: measured('L', held('IOW')),
        },
      ],
    },
  ];
}
