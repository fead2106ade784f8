// The figures that a lesson can ask for, and the words that go with them.
import type { DrawingName } from '$lib/cards/fdc/schematic';
import type { Remark } from '$lib/cards/fdc/schematic/drawing';
import { m } from '../i18n';

export type Block = DrawingName | 'supply' | 'diskette' | 'insertion';

type Message = () => string;

const TEXTS: Readonly<Record<Block, readonly [title: Message, description: Message]>> = {
  supply: [m.schematic_supply, m.schematic_supply_text],
  comparator: [m.schematic_comparator, m.schematic_comparator_text],
  decoder: [m.schematic_decoder, m.schematic_decoder_text],
  'bus-driver': [m.schematic_bus_driver, m.schematic_bus_driver_text],
  wait: [m.schematic_wait, m.schematic_wait_text],
  'control-port': [m.schematic_control_port, m.schematic_control_port_text],
  motor: [m.schematic_motor, m.schematic_motor_text],
  clocks: [m.schematic_clocks, m.schematic_clocks_text],
  'drive-select': [m.schematic_drive_select, m.schematic_drive_select_text],
  index: [m.schematic_index, m.schematic_index_text],
  controller: [m.schematic_controller, m.schematic_controller_text],
  head: [m.schematic_head, m.schematic_head_text],
  'read-write': [m.schematic_read_write, m.schematic_read_write_text],
  interrupt: [m.schematic_interrupt, m.schematic_interrupt_text],
  diskette: [m.schematic_diskette, m.schematic_diskette_text],
  insertion: [m.schematic_insertion, m.schematic_insertion_text],
};

const ORIGINS: Readonly<Partial<Record<Block, Message>>> = {
  supply: m.schematic_origin_table,
  diskette: m.schematic_origin_picture,
  insertion: m.schematic_origin_picture,
};

export const REMARKS: Readonly<Record<Remark, Message>> = {
  controller: m.schematic_note_controller,
  'control-port': m.schematic_note_control_port,
  'wait-flip-flop': m.schematic_note_wait_flip_flop,
  unused: m.schematic_note_unused,
  'system-bus': m.schematic_note_system_bus,
  'internal-bus': m.schematic_note_internal_bus,
  cable: m.schematic_note_cable,
  drive: m.schematic_note_drive,
  terminator: m.schematic_note_terminator,
  select: m.schematic_note_select,
  side: m.schematic_note_side,
  motor: m.schematic_note_motor,
};

export interface Caption {
  readonly title: string;
  /** The figure in words, for those who cannot see it. */
  readonly description: string;
  /** Says that it is not the manual's own figure. */
  readonly origin: string;
}

export function captionOf(block: Block, live = false): Caption {
  // Lessons are Markdown, where no type check catches a slip.
  if (!Object.hasOwn(TEXTS, block)) {
    throw new Error(`There is no figure "${block}". There are: ${Object.keys(TEXTS).join(', ')}.`);
  }
  const [title, description] = TEXTS[block];
  const origin = ORIGINS[block] ?? (live ? m.schematic_origin_live : m.schematic_origin_circuit);
  return { title: title(), description: description(), origin: origin() };
}
