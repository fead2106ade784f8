import { baseName, MEMORY_CARD_SIZE } from '$lib/cards/memory/bases';
import type { MemoryAction } from '../actions';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import { type Block, readProgram } from '../files/programs';
import { hex } from '../hex';
import type { CardName } from '../setup';
import type { Handlers } from './handlers';

const ROM_LIMIT = 0x8000;
const ERASED = 0xff;

/** Checks every address first, so that a refusal leaves the memory as it was. */
function store({ rack }: Bench, blocks: readonly Block[]): void {
  if (!rack.setup.power) throw new BenchError('RAM holds nothing while the power is off');
  const cells = blocks.flatMap(({ address, bytes }) =>
    Array.from(bytes, (byte, offset) => ({ address: address + offset, byte })),
  );
  const lost = cells.find(({ address }) => !rack.setup.cards.includes(`ram ${baseName(address)}`));
  if (lost) throw new BenchError(`There is no RAM at ${hex(lost.address, 4)}`);
  const { memory } = rack;
  for (const { address, byte } of cells) memory.some((bank) => bank.write(address, byte));
}

function burn({ rack }: Bench, name: string, blocks: readonly Block[]): void {
  const end = Math.max(...blocks.map(({ address, bytes }) => address + bytes.length));
  if (end > ROM_LIMIT) {
    throw new BenchError(`${name} reaches ${hex(end - 1, 4)}, but the ROM sockets end at 7FFF`);
  }
  const image = new Uint8Array(Math.max(end, rack.rom.length)).fill(ERASED);
  image.set(rack.rom);
  for (const { address, bytes } of blocks) image.set(bytes, address);

  const needed: CardName[] = [];
  for (let base = 0; base < end; base += MEMORY_CARD_SIZE) {
    if (rack.setup.cards.includes(`ram ${baseName(base)}`)) {
      throw new BenchError(
        `${name} needs ROM at ${baseName(base)}, where a RAM card is plugged in`,
      );
    }
    needed.push(`rom ${baseName(base)}`);
  }
  rack.changeRom(image);
  rack.change({ cards: [...new Set([...rack.setup.cards, ...needed])] });
}

export const MEMORY_HANDLERS: Handlers<MemoryAction> = {
  poke: (bench, { address, bytes }) => store(bench, [{ address, bytes: Uint8Array.from(bytes) }]),
  load: (bench, { name, bytes, address }) => store(bench, readProgram(name, bytes, address)),
  rom: (bench, { name, bytes, address }) => burn(bench, name, readProgram(name, bytes, address, 0)),
};
