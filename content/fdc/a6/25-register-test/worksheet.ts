import { byte, done, predict, type TableTask, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { condition, fitted, grounded, powered, writesTo } from '../../conditions';
import {
  COMMAND_CONTROLS,
  controlPortOutput,
  HEADINGS,
  OUTPUT_COLUMNS,
  registerAddress,
  registerContents,
  REGISTERS,
} from '../../controller-cells';
import { A_SELECTED, SELECT_BITS } from '../../drive-conditions';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

function row(name: 'track' | 'sector', pattern: string): TableTask['rows'][number] {
  const register = REGISTERS[name];
  const written = condition(
    (situation) => writesTo(situation, register.ports).at(-1)?.data === parseInt(pattern, 16),
    {
      de: `${pattern} ist nicht das letzte Byte, das in dieses Register ging.`,
      en: `${pattern} is not the latest byte written to this register.`,
    },
  );
  return {
    id: `${name}-${pattern.toLowerCase()}`,
    label: register.name,
    cells: {
      address: registerAddress(register),
      written: pattern,
      read: registerContents(register, pattern, [written]),
    },
  };
}

const RESET_POINTS = sameSignal('MP.M');
const WAS_RESET = [
  condition(
    ({ journal }) =>
      journal.some((entry) => 'point' in entry && RESET_POINTS.includes(entry.point)),
    {
      de: '`MP.M` hat seit dem Einschalten nicht an Masse gelegen.',
      en: '`MP.M` has not been grounded since the power came on.',
    },
  ),
  ...RESET_POINTS.map((point) => grounded(point, false)),
];

export default {
  id: 'a6.25',
  number: 'A6.25',
  title: { de: 'Register schreiben und lesen', en: 'Writing and reading registers' },
  stage: STAGES.controller,
  start: BENCHES.controller,
  equipment: ['board', 'generator', 'display', 'drive A', 'ground'],
  tasks: [
    {
      id: 'patterns',
      title: { de: 'Hinein und wieder heraus', en: 'In and out again' },
      hint: {
        de: 'Das Spurregister liegt auf `00C1`, das Sektorregister auf `00C2`. Stelle die Daten ein, tippe auf IOW, raste IOR mit HOLD ein und tippe auf das Feld. Löse IOR vor der nächsten Zeile.',
        en: 'The track register is at `00C1` and the sector register at `00C2`. Set the data, tap IOW, latch IOR with HOLD and tap the cell. Release IOR before the next row.',
      },
      columns: {
        address: HEADINGS.address,
        written: { de: 'Schreiben', en: 'Write' },
        read: { de: 'Gelesen', en: 'Read back' },
      },
      rows: [row('track', 'AA'), row('track', '55'), row('sector', 'AA'), row('sector', '55')],
    },
    {
      id: 'reset',
      title: { de: 'Den Controller zurücksetzen', en: 'Reset the controller' },
      ordered: true,
      hint: {
        de: 'Tippe mit der Masseleitung auf `MP.M`, und dann noch einmal, um sie abzunehmen. Das Netzteil muss dabei an sein.',
        en: 'Tap `MP.M` with the ground lead, then tap it again to take the lead off. The power must be on.',
      },
      items: [
        {
          id: 'driver',
          label: { de: 'Setze `IC15` (7406) ein.', en: 'Fit `IC15` (7406).' },
          cell: done([fitted('IC15')], { where: ['IC15'] }),
        },
        {
          id: 'pulse',
          label: { de: 'Lege `MP.M` kurz an Masse.', en: 'Ground `MP.M` for a moment.' },
          cell: done([powered, ...WAS_RESET], { where: ['tool ground', 'MP.M'] }),
        },
      ],
    },
    {
      id: 'word',
      title: { de: 'Der Zugriff für Laufwerk A', en: 'The access that selects drive A' },
      hint: {
        de: 'Es ist derselbe Zugriff wie in A6.17: D0 auf 1 und D1 auf 0, in den Steuerport ab `C4`.',
        en: 'It is the same access as in A6.17: D0 at 1 and D1 at 0, to the control port from `C4` on.',
      },
      columns: OUTPUT_COLUMNS,
      rows: [
        {
          id: 'a',
          label: 'A',
          cells: controlPortOutput(
            predict(byte(0x01, SELECT_BITS), {
              miss: { de: 'D0 muss 1 sein und D1 0.', en: 'D0 must be 1 and D1 must be 0.' },
            }),
          ),
        },
      ],
    },
    {
      id: 'select',
      title: { de: 'Laufwerk A auswählen', en: 'Select drive A' },
      hint: {
        de: 'Setze zuerst den Controller zurück. Schreibe danach `01` nach `00C4`.',
        en: 'Reset the controller first. After that, write `01` to `00C4`.',
      },
      items: [
        {
          id: 'write',
          label: { de: 'Führe den Zugriff aus.', en: 'Carry the access out.' },
          cell: done(A_SELECTED, { where: COMMAND_CONTROLS, after: 'reset.pulse' }),
        },
      ],
    },
  ],
} satisfies Worksheet;
