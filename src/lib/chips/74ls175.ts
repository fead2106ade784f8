// Four D flip-flops with a common clock (rising edge) and clear.
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';

const DELAY = 20;
const ALL = 0b1111;
const STAGES = [1, 2, 3, 4];

export const sn74ls175: ChipType = {
  name: '74LS175',
  pinout: '/CLR 1Q /1Q 1D 2D /2Q 2Q GND CLK 3Q /3Q 3D 4D /4Q 4Q VCC'.split(' '),
  supply: TTL_SUPPLY,
  create(pins): Chip {
    const state = { q: 0, clock: 1 };
    const q = pins.output(STAGES.map((stage) => `${stage}Q`));
    const notQ = pins.output(STAGES.map((stage) => `/${stage}Q`));
    const d = pins.input(STAGES.map((stage) => `${stage}D`));
    const clock = pins.input('CLK', update);
    const clear = pins.input('/CLR', update);

    function update(): void {
      if (clear.value === 0) state.q = 0;
      else if (clock.value > state.clock) state.q = d.value;
      state.clock = clock.value;
      q.drive(state.q, DELAY);
      notQ.drive(state.q ^ ALL, DELAY);
    }

    return {
      state,
      powerOn(): void {
        Object.assign(state, { q: 0, clock: clock.value });
        update();
      },
    };
  },
};
