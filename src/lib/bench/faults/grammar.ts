// The text form of faults and repairs. docs/faults.md describes it.
import { fdcCard } from '$lib/cards/fdc';
import { IC_NAMES, type IcName } from '$lib/cards/fdc/names';
import { FDC_ICS } from '$lib/cards/fdc/parts';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import { conductorOf } from '$lib/cards/fdc/schematic/nets';
import type { Rule } from '../script/grammar';
import { parseValue } from '../script/units';
import type { Words } from '../script/words';
import { type Fault, partOf, STRAY_CHIPS } from './fault';
import type { Repair } from './repairs';
import { strayType } from './stand-ins';

const ic = (words: Words): IcName => words.oneOf(IC_NAMES, 'an IC from IC1 to IC16');
const passive = (words: Words): string =>
  words.oneOf(Object.keys(FDC_PASSIVES), 'a soldered part such as R9, C5, D1 or Q1');

function brokenTrack(words: Words): Fault {
  const points = words.several(() => words.point());
  const stranger = points.find((point) => conductorOf(point) !== conductorOf(points[0]));
  if (stranger) words.refuse(`${stranger} is not on the track of ${points[0]}`);
  const contact = points.find((point) => point.startsWith('bus.'));
  if (contact) words.refuse(`name the pins that are cut off from ${contact}`);
  return { type: 'break', points };
}

function deadGate(words: Words): Fault {
  const point = words.point();
  if (!(partOf(point) in FDC_ICS)) words.refuse(`${point} is not a pin of an IC`);
  return { type: 'gate', point };
}

function wrongChip(words: Words): Fault {
  const socket = ic(words);
  const chip = words.oneOf(STRAY_CHIPS);
  const pins = FDC_ICS[socket].pinout.length;
  if (strayType(chip).pinout.length !== pins) words.refuse(`a ${chip} does not have ${pins} pins`);
  return { type: 'wrong', ic: socket, chip };
}

function wrongValue(words: Words): Fault {
  const part = passive(words);
  if (!/^[RC]/.test(part)) words.refuse(`${part} is neither a resistor nor a capacitor`);
  return { type: 'value', part, value: words.take('a value such as 150k or 47u', parseValue) };
}

function fault(words: Words): Fault | null {
  return words.choose<Fault | null>({
    open: () => ({ type: 'open', point: words.point() }),
    break: () => brokenTrack(words),
    low: () => ({ type: 'low', point: words.point() }),
    short: () => ({ type: 'short', point: words.point(), other: words.point() }),
    dead: () => ({ type: 'dead', ic: ic(words) }),
    gate: () => deadGate(words),
    reversed: () => ({ type: 'reversed', ic: ic(words) }),
    wrong: () => wrongChip(words),
    value: () => wrongValue(words),
    broken: () => ({ type: 'broken', part: passive(words) }),
    shorted: () => ({ type: 'shorted', part: passive(words) }),
    cable: () => ({ type: 'cable' }),
    clear: () => null,
  });
}

function repair(words: Words): Repair {
  const part = (): string => words.oneOf(Object.keys(fdcCard.parts), 'a part such as IC2 or R9');
  return words.choose<Repair>({
    replace: () => ({ how: 'replace', part: part() }),
    resolder: () => ({ how: 'resolder', point: words.point() }),
    cut: () => ({ how: 'cut', point: words.point() }),
    'turn-cable': () => ({ how: 'turn-cable' }),
  });
}

export const FAULT_RULES: Readonly<Record<string, Rule>> = {
  fault: (words) => ({ kind: 'fault', fault: fault(words) }),
  conceal: (words) => ({ kind: 'conceal', on: words.on() }),
  repair: (words) => ({ kind: 'repair', repair: repair(words) }),
  magnifier: (words) => ({ kind: 'magnifier', point: words.tip() }),
};
