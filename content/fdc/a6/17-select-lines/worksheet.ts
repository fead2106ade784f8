import { type Cell, done, probeLevel, type Worksheet } from '$lib/course';
import { BENCHES } from '../../benches';
import { ON_THE_BUS } from '../../conditions';
import { COMMAND_CONTROLS } from '../../controller-cells';
import { A_CONNECTED, A_SELECTED, terminated } from '../../drive-conditions';
import { controlHolds } from '../../latches';
import { oneOf } from '../../one-of';
import { sameSignal } from '../../same-signal';
import { STAGES } from '../../stages';

function levels(word: number, side: 'H' | 'L', density: 'H' | 'L'): Record<string, Cell> {
  const when = [...A_CONNECTED, terminated, ...controlHolds(word)];
  return {
    sel0: probeLevel(sameSignal('cable.10'), 'L', { when }),
    sel1: probeLevel(sameSignal('cable.12'), 'H', { when }),
    side: probeLevel(sameSignal('cable.32'), side, { when }),
    density: probeLevel(sameSignal('IC12.15'), density, { when }),
  };
}

export default {
  id: 'a6.17',
  number: 'A6.17',
  title: { de: 'Das Laufwerk antwortet', en: 'The drive responds' },
  stage: STAGES.drives,
  start: BENCHES.driveA,
  equipment: ['board', 'generator', 'drive A', 'probe'],
  tasks: [
    {
      id: 'start',
      title: { de: 'Ausgeben und hinsehen', en: 'Write it and watch' },
      hint: {
        de: 'Stelle Adresse `00C4` und Daten `01` ein, tippe auf IOW und beobachte das Laufwerk fünf Sekunden lang.',
        en: 'Set address `00C4` and data `01`, tap IOW, and watch the drive for five seconds.',
      },
      items: [
        {
          id: 'write',
          label: {
            de: 'Gib das Steuerwort aus Fall a aus.',
            en: 'Write the control word of case a.',
          },
          cell: done([...ON_THE_BUS, ...controlHolds(0x01), ...A_SELECTED], {
            where: COMMAND_CONTROLS,
          }),
        },
        {
          id: 'later',
          label: {
            de: 'Was tut das Laufwerk fünf Sekunden später?',
            en: 'What is the drive doing five seconds later?',
          },
          cell: oneOf('led', {
            both: [
              {
                de: 'Die LED leuchtet, der Motor läuft.',
                en: 'The LED is lit and the motor runs.',
              },
              {
                de: 'Der Motor hängt am Monoflop, und das fällt von selbst zurück.',
                en: 'The motor depends on the monoflop, which times out.',
              },
            ],
            neither: [
              {
                de: 'Die LED ist dunkel, der Motor steht.',
                en: 'The LED is dark and the motor has stopped.',
              },
              {
                de: 'Die LED folgt `/SEL0`, und das Bit bleibt gespeichert.',
                en: 'The LED follows `/SEL0`, and that bit stays stored.',
              },
            ],
            led: [
              {
                de: 'Die LED leuchtet, der Motor steht.',
                en: 'The LED is lit and the motor has stopped.',
              },
            ],
          }),
        },
      ],
    },
    {
      id: 'levels',
      title: { de: 'Die vier Leitungen messen', en: 'Measure the four lines' },
      hint: {
        de: 'Schreibe `01` (Fall a) oder `0D` (Fall b) nach `00C4`. Miss dann der Reihe nach an `cable.10`, `cable.12`, `cable.32` und `IC12.15`.',
        en: 'Write `01` (case a) or `0D` (case b) to `00C4`. Then measure at `cable.10`, `cable.12`, `cable.32` and `IC12.15` in turn.',
      },
      columns: { sel0: '`/SEL0`', sel1: '`/SEL1`', side: '`/SIDE SEL`', density: '`/DDENS`' },
      rows: [
        { id: 'a', label: 'a) `01`', cells: levels(0x01, 'H', 'L') },
        { id: 'b', label: 'b) `0D`', cells: levels(0x0d, 'L', 'H') },
      ],
    },
  ],
} satisfies Worksheet;
