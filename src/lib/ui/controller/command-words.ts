// The FD1793's command words, bit by bit and in plain words.
import { STEP_CLOCKS } from '$lib/chips/fd1793/timing';
import { m } from '../i18n';

export type Group = 'I' | 'II' | 'III' | 'IV';

export interface Command {
  readonly name: string;
  readonly group: Group;
  /** From bit 7 down: `0`, `1` or the name of a flag. */
  readonly bits: readonly string[];
  readonly purpose: () => string;
}

/** A flag, or the two bits of the step rate, as it stands in a word. */
export interface Setting {
  readonly name: string;
  readonly digits: string;
  readonly meaning: string;
}

const CLOCKS_PER_MILLISECOND = 1000;
/** The chip tells its commands apart by these alone. */
const DECODED_BITS = 4;

function command(group: Group, name: string, bits: string, purpose: () => string): Command {
  return { group, name, bits: bits.split(' '), purpose };
}

export const COMMANDS: readonly Command[] = [
  command('I', 'RESTORE', '0 0 0 0 h V r1 r0', m.controller_restore),
  command('I', 'SEEK', '0 0 0 1 h V r1 r0', m.controller_seek),
  command('I', 'STEP', '0 0 1 T h V r1 r0', m.controller_step),
  command('I', 'STEP IN', '0 1 0 T h V r1 r0', m.controller_step_in),
  command('I', 'STEP OUT', '0 1 1 T h V r1 r0', m.controller_step_out),
  command('II', 'READ SECTOR', '1 0 0 m S E C 0', m.controller_read_sector),
  command('II', 'WRITE SECTOR', '1 0 1 m S E C a0', m.controller_write_sector),
  command('III', 'READ ADDRESS', '1 1 0 0 0 E 0 0', m.controller_read_address),
  command('III', 'READ TRACK', '1 1 1 0 0 E 0 0', m.controller_read_track),
  command('III', 'WRITE TRACK', '1 1 1 1 0 E 0 0', m.controller_write_track),
  command('IV', 'FORCE INTERRUPT', '1 1 0 1 I3 I2 I1 I0', m.controller_force_interrupt),
];

type Meaning = (value: number) => string;

function either(off: () => string, on: () => string): Meaning {
  return (value) => (value ? on() : off());
}

function interrupt(when: () => string): Meaning {
  return (value) => (value ? m.controller_interrupt : m.controller_no_interrupt)({ when: when() });
}

/** By the names of the bits, in the order in which they stand in a word. */
const MEANINGS: Readonly<Record<string, Meaning>> = {
  T: either(m.controller_update_off, m.controller_update_on),
  h: either(m.controller_head_off, m.controller_head_on),
  V: either(m.controller_verify_off, m.controller_verify_on),
  'r1 r0': (rate) =>
    m.controller_rate({ milliseconds: STEP_CLOCKS[rate] / CLOCKS_PER_MILLISECOND }),
  m: either(m.controller_multiple_off, m.controller_multiple_on),
  S: (side) => m.controller_side({ side }),
  E: either(m.controller_settle_off, m.controller_settle_on),
  C: either(m.controller_compare_off, m.controller_compare_on),
  a0: either(m.controller_mark_normal, m.controller_mark_deleted),
  I3: interrupt(m.controller_when_now),
  I2: interrupt(m.controller_when_index),
  I1: interrupt(m.controller_when_not_ready),
  I0: interrupt(m.controller_when_ready),
};

export function binary(byte: number): string {
  return byte.toString(2).padStart(8, '0');
}

export function isFixed(bit: string): boolean {
  return bit === '0' || bit === '1';
}

/** The command's word with all its flags at 0. */
export function plainWord({ bits }: Command): number {
  return parseInt(bits.map((bit) => (isFixed(bit) ? bit : '0')).join(''), 2);
}

/** Every byte is some command. */
export function commandIn(word: number): Command {
  const digits = binary(word);
  return COMMANDS.find(({ bits }) =>
    bits.slice(0, DECODED_BITS).every((bit, place) => !isFixed(bit) || bit === digits[place]),
  )!;
}

export function settingsIn(word: number): Setting[] {
  const { bits } = commandIn(word);
  return Object.entries(MEANINGS).flatMap(([name, meaning]) => {
    const places = name.split(' ').map((bit) => bits.indexOf(bit));
    if (places.includes(-1)) return [];
    const digits = places.map((place) => binary(word)[place]).join('');
    return [{ name, digits, meaning: meaning(parseInt(digits, 2)) }];
  });
}
