// 3-to-8 decoder: while it is enabled, the output that CBA selects is low.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import { DEAF, EDGES } from '$lib/sim/input';

const DELAY = 20;
/** G1 high, /G2A and /G2B low. */
const ENABLED = 0b001;
const NONE_SELECTED = 0xff;

export const sn74ls138: ChipType = {
  name: '74LS138',
  pinout: 'A B C /G2A /G2B G1 /Y7 GND /Y6 /Y5 /Y4 /Y3 /Y2 /Y1 /Y0 VCC'.split(' '),
  supply: TTL_SUPPLY,
  create(pins): Chip {
    const y = pins.output(pinNames('/Y', 0, 7));
    const select = pins.input(['A', 'B', 'C'], update);
    const enable = pins.input(['G1', '/G2A', '/G2B'], update);

    function update(): void {
      const enabled = enable.value === ENABLED;
      select.attend(enabled ? EDGES : DEAF);
      y.drive(enabled ? NONE_SELECTED ^ (1 << select.value) : NONE_SELECTED, DELAY);
    }

    return { powerOn: update };
  },
};
