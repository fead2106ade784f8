// The words of the data sheets, in the reader's language.
import type { FunctionTable } from '$lib/chips/datasheets/function-table';
import { m } from '../../i18n';

type Messages = Readonly<Partial<Record<string, () => string>>>;

export const PURPOSES: Messages = {
  '74LS00': m.schematic_chip_nand,
  '74LS32': m.schematic_chip_or,
  '74LS04': m.schematic_chip_inverter,
  '74LS14': m.schematic_chip_schmitt,
  '7406': m.schematic_chip_driver,
  '74LS74': m.schematic_chip_flip_flop,
  '74LS85': m.schematic_chip_comparator,
  '74LS123': m.schematic_chip_monoflop,
  '74LS138': m.schematic_chip_decoder,
  '74LS175': m.schematic_chip_register,
  '74LS245': m.schematic_chip_transceiver,
  FD1793: m.schematic_chip_controller,
  FDC9216: m.schematic_chip_separator,
};

const WORDS: Messages = {
  data: m.schematic_word_data,
  register: m.schematic_word_register,
  divisor: m.schematic_word_divisor,
  none: m.schematic_word_none,
  'read-status': m.schematic_word_read_status,
  'read-track': m.schematic_word_read_track,
  'read-sector': m.schematic_word_read_sector,
  'read-data': m.schematic_word_read_data,
  'write-command': m.schematic_word_write_command,
  'write-track': m.schematic_word_write_track,
  'write-sector': m.schematic_word_write_sector,
  'write-data': m.schematic_word_write_data,
  pulse: m.schematic_word_pulse_high,
  '/pulse': m.schematic_word_pulse_low,
  Q0: () => 'Q₀',
  '/Q0': () => '/Q₀',
};

/** A heading or an entry as it is printed. */
export function printed(word: string): string {
  return WORDS[word]?.() ?? word;
}

const KEYS: Messages = {
  X: m.schematic_key_any,
  '↑': m.schematic_key_rising,
  '↓': m.schematic_key_falling,
  '–': m.schematic_key_steady,
  Z: m.schematic_key_released,
  Q0: m.schematic_key_kept,
  pulse: m.schematic_key_pulse,
};

/** Explains the signs that the table uses. */
export function keyTo({ rows }: FunctionTable): string {
  const used = rows.flatMap(({ inputs, outputs }) => [...inputs, ...outputs]);
  const signs = Object.keys(KEYS).filter((sign) => used.includes(sign));
  return signs.map((sign) => KEYS[sign]!().replace(' ', '\u00a0')).join(' · ');
}
