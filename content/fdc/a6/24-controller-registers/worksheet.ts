import { done, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { fitted, jumper, plugged } from '../../conditions';
import { registerAddress, REGISTERS } from '../../controller-cells';
import { STAGES } from '../../stages';

export default {
  id: 'a6.24',
  number: 'A6.24',
  title: { de: 'Die Register des Controllers', en: "The controller's registers" },
  stage: STAGES.controller,
  start: BENCHES.index,
  equipment: ['board', 'rack', 'generator', 'display', 'drive A'],
  tasks: [
    {
      id: 'addresses',
      title: { de: 'Die Adressen', en: 'The addresses' },
      hint: {
        de: 'Der Controller beginnt bei `C0`. Zähle A1 und A0 als Dualzahl dazu. Zwei Register teilen sich eine Adresse.',
        en: 'The controller begins at `C0`. Add A1 and A0 as a binary number. Two registers share one address.',
      },
      items: Object.entries(REGISTERS).map(([id, register]) => ({
        id,
        label: register.name,
        cell: registerAddress(register),
      })),
    },
    {
      id: 'prepare',
      title: { de: 'Den Controller einsetzen', en: 'Fit the controller' },
      hint: {
        de: '`IC8` gehört in den großen Sockel mit 40 Pins. Die Anzeige findest du beim Baugruppenträger.',
        en: '`IC8` goes in the big 40-pin socket. You will find the display at the rack.',
      },
      items: [
        {
          id: 'controller',
          label: { de: 'Setze `IC8` (FD1793) ein.', en: 'Fit `IC8` (FD1793).' },
          cell: done([fitted('IC8')], { where: ['IC8'] }),
        },
        {
          id: 'jumper',
          label: { de: 'Sorge dafür, dass `J1` offen ist.', en: 'Make sure that `J1` is open.' },
          cell: done([fitted('IC8'), jumper('J1', false)], { where: ['J1'] }),
        },
        {
          id: 'display',
          label: {
            de: 'Stecke die Bus-Signalanzeige in den Baugruppenträger.',
            en: 'Plug the bus display into the rack.',
          },
          cell: done([plugged('display')], { where: ['card display'] }),
        },
      ],
    },
  ],
} satisfies Worksheet;
