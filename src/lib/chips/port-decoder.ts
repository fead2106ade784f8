import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import { DEAF, EDGES } from '$lib/sim/input';

const DELAY = 30;
const NO_STROBE = 0b11;
const ADDRESS_PINS = pinNames('A', 0, 7);

/** The address logic of a card whose gates are not modelled: /CS is low while a port is accessed. */
export function portDecoder(first: number, last: number): ChipType {
  return {
    name: 'port decoder',
    pinout: [...ADDRESS_PINS, '/IOR', '/IOW', '/CS', 'VCC', 'GND'],
    supply: TTL_SUPPLY,
    create(pins): Chip {
      const select = pins.output('/CS');
      const address = pins.input(ADDRESS_PINS, update, DEAF);
      const strobes = pins.input(['/IOR', '/IOW'], update);

      function update(): void {
        const active = strobes.value !== NO_STROBE;
        address.attend(active ? EDGES : DEAF);
        select.drive(active && address.value >= first && address.value <= last ? 0 : 1, DELAY);
      }

      return { powerOn: update };
    },
  };
}
