// The measurements by which faults are told apart. A learner can make each of them.

const select = (word: string): string => `address 00C4\ndata ${word}\nrepeat on`;
const write = (port: string, byte: string): string => `address 00${port}\ndata ${byte}\npress IOW`;
const readBack = (byte: string): string =>
  `address 00C1\ndata ${byte}\ntap IOW\nwait 200ms\npress IOR`;

/** The generator takes the processor's place. With no drive selected, the reset takes 8 s. */
export const TEST_RIG = `
  unplug cpu
  power on
  generator on
  ground MP.M
  unground MP.M
  wait 9s
`;

/**
 * What the generator does while levels are read, as scripts from `TEST_RIG` with no key held.
 * Drive A holds a formatted diskette, and drive B none.
 */
export const TEST_STATES = {
  'read-55': readBack('55'),
  'read-aa': readBack('AA'),
  'foreign-port': 'address 003A\npress IOR',
  'write-control': write('C4', '00'),
  'write-wait': write('C8', '00'),
  waiting: 'address 00C0\ntap IOR\nwait 200ms\naddress 00C8\ntap IOW\nwait 200ms',
  'drive-a': select('01'),
  'drive-b': select('0E'),
  reset: 'ground MP.M',
  /** The inputs of the cable drivers float high, so all of them pull low. */
  'no-controller': 'disk A eject\nremove IC8',
} as const;
export type TestState = keyof typeof TEST_STATES;

export type Check =
  /** With the logic probe. It reads H, L, open, conflict or pulses. */
  | { readonly by: 'probe'; readonly state: TestState; readonly point: string }
  /** With the multimeter and the power on. It reads a number. */
  | { readonly by: 'volts'; readonly point: string }
  /** With the multimeter and the power off. It reads `joined` or `apart`. */
  | { readonly by: 'continuity'; readonly point: string; readonly other: string }
  /** Across a resistor. It reads a number, or `apart`. */
  | { readonly by: 'ohms'; readonly part: string }
  /** With the magnifier, at a part or at `cable`. It reads a type, a value, `upright` or `reversed`. */
  | { readonly by: 'magnifier'; readonly part: string }
  /** By eye. It reads what a script would say: `on`, `closed`, `DS0`, `newer`. */
  | { readonly by: 'eye'; readonly setting: string };

/** One measurement on the way to a fault. It is a clue whether or not the two readings differ. */
export interface Clue {
  readonly check: Check;
  /** On a sound machine. */
  readonly sound: string;
  readonly found: string;
}

/** A check in one line, as the catalogue stores it: `probe/reset/IC5.8`. */
export function checkKey(check: Check): string {
  return Object.values(check).join('/');
}

export function parseCheck(key: string): Check {
  const [by, first, second] = key.split('/') as [Check['by'], string, string];
  switch (by) {
    case 'probe':
      return { by, state: first as TestState, point: second };
    case 'volts':
      return { by, point: first };
    case 'continuity':
      return { by, point: first, other: second };
    case 'ohms':
    case 'magnifier':
      return { by, part: first };
    case 'eye':
      return { by, setting: first };
  }
}
