// The test points on the drives' boards. Which signal is where is the manual's; levels are ours.

export const LOGIC_SIGNALS = [
  ...['erase', '/96 tpi', '/index', '/read data', '/protect'],
  ...['/write gate', '/head load', '/track 00', '/step'],
] as const;
export type LogicSignal = (typeof LOGIC_SIGNALS)[number];

export type AnalogueSignal =
  'sensor' | 'write current' | `${'preamplifier' | 'differentiator'} ${'+' | '-'}`;

export type TestPointSignals = Readonly<Record<string, LogicSignal | AnalogueSignal>>;

export const TEAC_TEST_POINTS: TestPointSignals = {
  TP1: 'sensor',
  TP2: 'erase',
  TP3: '/96 tpi',
  TP4: '/index',
  TP5: '/read data',
  TP6: '/protect',
  TP7: 'preamplifier +',
  TP8: 'preamplifier -',
  TP9: 'differentiator +',
  TP10: 'differentiator -',
  TP11: 'write current',
};

export const MITSUBISHI_TEST_POINTS: TestPointSignals = {
  TPB9: 'differentiator +',
  TPB10: 'differentiator -',
  TPC3: '/read data',
  TPC6: '/write gate',
  TPE1: 'sensor',
  TPE5: '/head load',
  TP13: '/track 00',
  TP14: '/index',
  TP15: '/step',
};

/** Every drive has them all as pins; those of another model are dead. */
export const TEST_POINT_SIGNALS = { ...TEAC_TEST_POINTS, ...MITSUBISHI_TEST_POINTS };
export const TEST_POINT_PINS = Object.keys(TEST_POINT_SIGNALS);
