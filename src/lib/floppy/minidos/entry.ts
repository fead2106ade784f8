// A directory entry. It owns one block; a file has one for each of its blocks, in ascending order.

export const ENTRY_SIZE = 32;
const OFFSET = { flags: 0, name: 1, start: 13, length: 15 } as const;
const NAME_SIZE = OFFSET.start - OFFSET.name;
const NAME_PADDING = 0x80;
const FREE = 0;
const MORE_FOLLOWS = 0x80;
const LOW_BYTE_FIRST = true;

const TYPE_CODES = { MAT: 1, SPS: 2, BAS: 3 } as const;
export type FileType = keyof typeof TYPE_CODES;
const FILE_TYPES = Object.keys(TYPE_CODES) as FileType[];

export interface Entry<Type = FileType | '???'> {
  /** A byte that cannot be printed shows as `?`. */
  readonly name: string;
  readonly type: Type;
  readonly start: number;
  /** Of the whole file, in bytes. */
  readonly length: number;
  readonly isLast: boolean;
}

const viewOf = (slot: Uint8Array): DataView =>
  new DataView(slot.buffer, slot.byteOffset, ENTRY_SIZE);

/** Null if the entry is free. */
export function readEntry(slot: Uint8Array): Entry | null {
  const flags = slot[OFFSET.flags];
  if (flags === FREE) return null;
  const name = [...slot.subarray(OFFSET.name, OFFSET.start)];
  while (name.at(-1) === NAME_PADDING) name.pop();
  return {
    name: String.fromCharCode(...name).replace(/[^ -~]/g, '?'),
    type: FILE_TYPES.find((type) => TYPE_CODES[type] === (flags & ~MORE_FOLLOWS)) ?? '???',
    start: viewOf(slot).getUint16(OFFSET.start, LOW_BYTE_FIRST),
    length: viewOf(slot).getUint16(OFFSET.length, LOW_BYTE_FIRST),
    isLast: (flags & MORE_FOLLOWS) === 0,
  };
}

/** Leaves the unused bytes after the length as they are. */
export function writeEntry(slot: Uint8Array, entry: Entry<FileType>): void {
  slot[OFFSET.flags] = TYPE_CODES[entry.type] | (entry.isLast ? 0 : MORE_FOLLOWS);
  for (let index = 0; index < NAME_SIZE; index++) {
    slot[OFFSET.name + index] = entry.name.codePointAt(index) ?? NAME_PADDING;
  }
  viewOf(slot).setUint16(OFFSET.start, entry.start, LOW_BYTE_FIRST);
  viewOf(slot).setUint16(OFFSET.length, entry.length, LOW_BYTE_FIRST);
}

export function freeEntry(slot: Uint8Array): void {
  slot[OFFSET.flags] = FREE;
}
