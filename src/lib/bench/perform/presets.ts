import { IC_NAMES } from '$lib/cards/fdc/names';
import { SECOND } from '$lib/sim/time';
import type { Preset } from '../actions';
import type { Bench } from '../bench';
import { ROM_CARDS, type Setup } from '../setup';

/** With no drive selected, the Restore that follows a reset gives up after 255 steps of 30 ms. */
const RESET_AFTERMATH = 8 * SECOND;

const completeCard = (): Partial<Setup> => ({ ics: [...IC_NAMES], closed: ['SA4', 'SA5'] });

export const completeComputer = (): Partial<Setup> => ({
  ...completeCard(),
  closed: ['SA4', 'SA5', 'J1', 'J2'],
  cards: ['fdc', 'cpu', 'video', ...ROM_CARDS, 'ram E000'],
});

export function setUp(bench: Bench, preset: Preset): void {
  bench.clear();
  const { rack } = bench;
  switch (preset) {
    case 'bare':
      rack.change({});
      break;
    case 'bench':
      rack.change({ ...completeCard(), cards: ['fdc', 'generator', 'display'], power: true });
      bench.perform({ kind: 'generator', on: true });
      bench.perform({ kind: 'drive-connect', drive: 'A' });
      bench.perform({ kind: 'ground', point: 'MP.M' });
      bench.perform({ kind: 'unground', point: 'MP.M' });
      bench.run(RESET_AFTERMATH);
      break;
    case 'computer':
      rack.change(completeComputer());
      bench.perform({ kind: 'drive-connect', drive: 'A' });
      bench.perform({ kind: 'drive-connect', drive: 'B' });
      break;
    case 'service':
      rack.change({ cards: [], exerciser: true, power: true });
      bench.perform({ kind: 'service-model', drive: 'A', model: 'teac' });
      bench.perform({ kind: 'drive-connect', drive: 'A' });
      break;
  }
}
