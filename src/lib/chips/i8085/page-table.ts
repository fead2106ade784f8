import { BANK_SIZE, type MemoryBank, SOCKET_SIZE } from '../memory-bank';

const PAGE_BITS = Math.log2(SOCKET_SIZE);
const PAGE_COUNT = 0x10000 / SOCKET_SIZE;
/** What the data bus reads when nothing drives it. */
const UNANSWERED = 0xff;

/** Which card answers where, so that a memory cycle can do without the pins. */
export class PageTable {
  /** False until it has been told the cards, and while two of them would fight over an address. */
  usable = false;
  private readonly banks = Array.from({ length: PAGE_COUNT }, (): MemoryBank | null => null);

  map(banks: readonly MemoryBank[]): void {
    this.usable = true;
    this.banks.fill(null);
    for (const bank of banks) {
      for (let address = bank.base; address < bank.base + BANK_SIZE; address += SOCKET_SIZE) {
        if (this.banks[address >> PAGE_BITS]) this.usable = false;
        this.banks[address >> PAGE_BITS] = bank;
      }
    }
  }

  read(address: number): number {
    return this.banks[address >> PAGE_BITS]?.read(address) ?? UNANSWERED;
  }

  write(address: number, byte: number): void {
    this.banks[address >> PAGE_BITS]?.write(address, byte);
  }
}
