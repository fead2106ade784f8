// What is printed on the card. No chip model is imported here, so the page can use it cheaply.

// prettier-ignore
export const IC_NAMES = [
  'IC1', 'IC2', 'IC3', 'IC4', 'IC5', 'IC6', 'IC7', 'IC8',
  'IC9', 'IC10', 'IC11', 'IC12', 'IC13', 'IC14', 'IC15', 'IC16',
] as const;
export type IcName = (typeof IC_NAMES)[number];

/** The DIL switch, from the card number's lowest bit. A switch that is on gives L. */
export const SWITCH_NAMES = ['SA4', 'SA5', 'SA6', 'SA7'] as const;
export type SwitchName = (typeof SWITCH_NAMES)[number];

export const JUMPER_NAMES = ['J1', 'J2', 'J3', 'J4'] as const;
export type JumperName = (typeof JUMPER_NAMES)[number];

export const TEST_POINTS = 'A B C D E F G H K L M 0V'.split(' ').map((name) => `MP.${name}`);

/** The 34-pin drive cable: signals by pin. Odd pins are 0 V. The names are the drive's. */
export const CABLE_SIGNALS: Readonly<Record<number, string>> = {
  8: '/INDEX',
  10: '/DS0',
  12: '/DS1',
  16: '/MOTOR ON',
  18: '/DIRC',
  20: '/STEP',
  22: '/WDATA',
  24: '/WG',
  26: '/TRACK0',
  28: '/WRPT',
  30: '/RDATA',
  32: '/SIDE SEL',
};
export const CABLE_PINS: readonly number[] = Array.from({ length: 34 }, (_, index) => index + 1);

/** The resistor and the capacitor that set the time of each monoflop. */
export const TIMING_PARTS = { motor: ['R8', 'C6'], ready: ['R9', 'C5'] } as const;
