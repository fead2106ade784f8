// What was decoded, as lines of text in the order of time.
import { disassemble } from '$lib/asm/disassembler';
import { INSTRUCTIONS } from '$lib/asm/instruction-set';
import { type BusCycle, cycleText, isPortCycle } from '$lib/bench/analyser/decode/bus-cycles';
import type { Analysis } from '$lib/bench/analyser/summary';
import { hex } from '$lib/bench/hex';
import type { Time } from '$lib/sim/time';
import { firstRecording } from './rows';
import { fieldTexts } from './texts';

export const ENTRY_KINDS = ['port', 'memory', 'field'] as const;

export interface Entry {
  readonly start: Time;
  readonly end: Time;
  readonly kind: (typeof ENTRY_KINDS)[number];
  /** Made only for the lines that are shown. */
  readonly texts: () => [text: string, detail: string];
}

const LONGEST_INSTRUCTION = 3;
const BYTES_SHOWN = 16;

/** The operands are the reads that follow the fetch. */
function instructionAt(cycles: readonly BusCycle[], index: number): string {
  const bytes: number[] = [];
  for (const { kind, data } of cycles.slice(index, index + LONGEST_INSTRUCTION)) {
    if (data === null || kind !== (bytes.length === 0 ? 'FETCH' : 'MEMR')) break;
    bytes.push(data);
  }
  if (bytes.length === 0) return '';
  const { mnemonic, dataBytes } = INSTRUCTIONS[bytes[0]];
  // A jump that is not taken leaves half its address unread.
  return bytes.length > dataBytes ? disassemble(Uint8Array.from(bytes))[0].text : `${mnemonic} …`;
}

function bytesText(bytes: readonly number[]): string {
  const shown = bytes.slice(0, BYTES_SHOWN).map((byte) => hex(byte, 2));
  return [...shown, ...(bytes.length > BYTES_SHOWN ? ['…'] : [])].join(' ');
}

export function listingOf(analysis: Analysis): Entry[] {
  const cycles = (analysis.cycles ?? []).map((cycle, index, all): Entry => ({
    start: cycle.start,
    end: cycle.end,
    kind: isPortCycle(cycle) ? 'port' : 'memory',
    texts: () => [cycleText(cycle), instructionAt(all, index)],
  }));
  const fields = (firstRecording(analysis)?.fields ?? []).map((field): Entry => ({
    start: field.start,
    end: field.end,
    kind: 'field',
    texts: () => [fieldTexts(field)[0], bytesText(field.content)],
  }));
  return [...cycles, ...fields].sort((first, second) => first.start - second.start);
}
