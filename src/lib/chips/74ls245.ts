// Octal bus transceiver: while /OE is low, DIR high drives A onto B and DIR low B onto A.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import { DEAF, EDGES } from '$lib/sim/input';
import { RELEASED } from '$lib/sim/output';

const DATA_DELAY = 8;
const ENABLE_DELAY = 25;
const DISABLE_DELAY = 15;

// Values of DIR (bit 0) and /OE (bit 1).
const B_TO_A = 0b00;
const A_TO_B = 0b01;

const A = pinNames('A', 1, 8);
const B = pinNames('B', 1, 8);

export const sn74ls245: ChipType = {
  name: '74LS245',
  pinout: ['DIR', ...A, 'GND', ...[...B].reverse(), '/OE', 'VCC'],
  supply: TTL_SUPPLY,
  create(pins): Chip {
    const control = pins.input(['DIR', '/OE'], updateBoth);

    function direction(from: string[], to: string[], activeAt: number): () => void {
      const output = pins.output(to);
      const input = pins.input(from, update);
      function update(): void {
        const active = control.value === activeAt;
        input.attend(active ? EDGES : DEAF);
        if (!active) output.release(DISABLE_DELAY);
        else output.drive(input.value, output.value === RELEASED ? ENABLE_DELAY : DATA_DELAY);
      }
      return update;
    }

    const updateB = direction(A, B, A_TO_B);
    const updateA = direction(B, A, B_TO_A);

    function updateBoth(): void {
      updateA();
      updateB();
    }

    return { powerOn: updateBoth };
  },
};
