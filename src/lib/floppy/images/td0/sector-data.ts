// TeleDisk packs each sector by itself, whether or not the whole file is compressed as well.
import { ByteReader } from '../bytes';
import { damaged, impossible } from '../image-error';

const NAME = 'TD0';
const METHOD = { plain: 0, repeatedPair: 1, fragments: 2 } as const;
const PLAIN_FRAGMENT = 0;

/** Fills `data`, and says whether the block held exactly that much. */
export function unpackSector(block: Uint8Array, data: Uint8Array): boolean {
  const reader = new ByteReader(block, NAME);
  let filled = 0;
  const append = (count: number, pattern: Uint8Array): void => {
    const end = filled + count * pattern.length;
    for (let at = filled; end <= data.length && at < end; at += pattern.length) {
      data.set(pattern, at);
    }
    filled = end;
  };

  const method = reader.byte();
  if (method > METHOD.fragments) {
    const field = { de: 'Die Packart eines Sektors', en: "a sector's packing method" };
    throw damaged(NAME, impossible(field, method));
  }
  while (filled < data.length && reader.remaining > 0) {
    if (method === METHOD.plain) append(1, reader.take(reader.remaining));
    else if (method === METHOD.repeatedPair) append(reader.word(), reader.take(2));
    else {
      const [kind, count] = reader.take(2);
      if (kind === PLAIN_FRAGMENT) append(1, reader.take(count));
      else append(count, reader.take(2 ** kind));
    }
  }
  return filled === data.length;
}
