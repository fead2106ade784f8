// FD1793 floppy disk formatter/controller, after Western Digital's FD179X-02 data sheet.
//
// The data sheet forbids a command while the chip is busy; here it replaces the running one.
// Not modelled: the microseconds that a register or the status takes to show a change, the check
// for a preamble before a mark (RG is simply high within a field), and the time by which EARLY
// and LATE lead WD.
import { type Chip, type ChipType, pinNames } from '$lib/sim/chip';
import { Controller } from './controller';
import type { State } from './state';

export { STATUS } from './status';

export interface Fd1793 extends Chip {
  readonly state: Readonly<State>;
  /** What a read of the status register would give, without clearing INTRQ. */
  readonly status: number;
}

export const fd1793: ChipType<Fd1793> = {
  name: 'FD1793',
  pinout: [
    ...['NC', '/WE', '/CS', '/RE', 'A0', 'A1', ...pinNames('DAL', 0, 7)],
    ...['STEP', 'DIRC', 'EARLY', 'LATE', '/MR', 'GND'],
    ...['VCC', '/TEST', 'HLT', 'CLK', 'RG', 'RCLK', '/RAW READ', 'HLD', 'TG43', 'WG'],
    ...['WD', 'READY', '/WF', '/TR00', '/IP', '/WPRT', '/DDEN', 'DRQ', 'INTRQ', 'VDD'],
  ],
  supply: {
    ground: 'GND',
    rails: [
      { pin: 'VCC', minimum: 4.5 },
      { pin: 'VDD', minimum: 11 },
    ],
  },
  create: (pins) => new Controller(pins),
};
