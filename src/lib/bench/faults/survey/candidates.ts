// Every defect worth trying, drawn from the netlist. Those without a symptom are dropped later.
import { IC_NAMES, SWITCH_NAMES } from '$lib/cards/fdc/names';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import { netOf } from '$lib/cards/fdc/schematic/nets';
import type { Defect } from '../defect';
import type { StrayChip } from '../fault';
import { IC_PINS, isSignal, NEIGHBOURS, SIGNAL_TRACKS, TRACKS } from './copper';

const SETTINGS: readonly Defect[] = [
  ...SWITCH_NAMES.map((name, bit) => `switch ${name} ${bit < 2 ? 'off' : 'on'}`),
  'jumper J1 open',
  'jumper J2 open',
  'fault cable',
  'drive B terminator off',
  'drive B select DS0',
];

const OWNERS_TROUBLES: readonly Defect[] = [
  'drive A model newer',
  'drive A select DS1',
  'fault shorted C1',
  'fault shorted C3',
  'fault low bus.2a',
];

const SOLDERED_PARTS: readonly Defect[] = [
  ...['R8 150', 'R8 15k', 'R9 5.6k', 'R9 15k', 'C5 1.5u', 'C5 4.7u', 'C6 47n'].map(
    (part) => `fault value ${part}`,
  ),
  ...['R8', 'R9', 'C5', 'C6', 'D1', 'Q1'].map((part) => `fault broken ${part}`),
  ...['C5', 'C6', 'C8'].map((part) => `fault shorted ${part}`),
];

/** The types that lie next to each other in the drawer. */
const MIX_UPS: Readonly<Partial<Record<string, readonly StrayChip[]>>> = {
  '74LS00': ['74LS32', '74LS04'],
  '74LS32': ['74LS00', '74LS74'],
  '74LS04': ['74LS00', '74LS74'],
  '74LS14': ['74LS74'],
  '74LS74': ['74LS14', '74LS04'],
  '7406': ['74LS00'],
  '74LS85': ['74LS175'],
  '74LS138': ['74LS123'],
  '74LS123': ['74LS138'],
  '74LS175': ['74LS85'],
};

const CHIPS: readonly Defect[] = IC_NAMES.flatMap((ic) => [
  `fault dead ${ic}`,
  `fault reversed ${ic}`,
  ...(MIX_UPS[FDC_ICS[ic].name] ?? []).map((chip) => `fault wrong ${ic} ${chip}`),
]);

const GATES: readonly Defect[] = IC_PINS.filter(
  ({ point, name }) => isSignal(point) && /^\/?(\d[YQ]|[YQ]\d)$/.test(name),
).map(({ point }) => `fault gate ${point}`);

const isPin = (point: string): boolean => point.startsWith('IC');

const MISSING_SUPPLIES: readonly Defect[] = [
  ...IC_PINS.filter(({ name }) => /^(VCC|VDD|GND|VSS)$/.test(name)).map(
    ({ point }) => `fault open ${point}`,
  ),
  `fault break ${TRACKS.get('+12V')!.slice(1).join(' ')}`,
];

/** An open input reads H, so only those that are tied low can matter. */
const TIED_LOW: readonly Defect[] = IC_PINS.filter(
  ({ point, name }) => netOf(point) === '0V' && !/^(GND|VSS)$/.test(name),
).map(({ point }) => `fault open ${point}`);

function interruptions(track: readonly string[]): Defect[] {
  const ends = track.filter((point) => !point.startsWith('MP.'));
  // Both ends of a simple track give the same circuit.
  const opens = ends.length > 2 ? ends.filter(isPin) : ends.filter(isPin).slice(-1);
  const farHalf = ends.slice(Math.ceil(ends.length / 2));
  const plug = ends.length > 2 ? ends.filter((point) => point.startsWith('cable.')) : [];
  return [
    ...opens.map((point) => `fault open ${point}`),
    ...plug.map((point) => `fault break ${point}`),
    ...(farHalf.length > 1 ? [`fault break ${farHalf.join(' ')}`] : []),
    ...(ends.length > 2 && ends[0].startsWith('bus.')
      ? [`fault break ${track.slice(1).join(' ')}`]
      : []),
  ];
}

export const CANDIDATES: readonly Defect[] = [
  ...SETTINGS,
  ...OWNERS_TROUBLES,
  ...SOLDERED_PARTS,
  ...CHIPS,
  ...GATES,
  ...MISSING_SUPPLIES,
  ...TIED_LOW,
  ...SIGNAL_TRACKS.flatMap(interruptions),
  ...SIGNAL_TRACKS.flatMap((track) => track.filter(isPin).slice(0, 1)).map(
    (point) => `fault low ${point}`,
  ),
  ...NEIGHBOURS.map(([one, other]) => `fault short ${one} ${other}`),
];

const HEAD_POSITIONING = /STEP|DIRC|TRACK0|TR00/;

/** The others are not worth a whole FORMAT once the first cylinder is good. */
export function mayShowLate(defect: Defect): boolean {
  const nets = defect.split(' ').map((word) => netOf(word) ?? '');
  return !defect.startsWith('fault') || nets.some((net) => HEAD_POSITIONING.test(net));
}
