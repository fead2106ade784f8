import { assemble } from '$lib/asm';
import type { Bench } from '$lib/bench/bench';
import { screenText } from '$lib/bench/script/readings';
import { symbols } from '$lib/firmware/firmware.asm?rom';
import { play } from '../support/script';

/** Switches the computer on and goes to the prompt. `before` is done with the power still off. */
export function boot(before = '') {
  return play(`setup computer\n${before}\npower on\ntype " "\nuntil "KMD > "`);
}

/** Types, waits for a text to be printed and returns the screen. */
export function answer(bench: Bench, keys: string, awaited: string) {
  return screenText(play(`type "${keys}"\nuntil "${awaited}"`, bench));
}

export const lastLines = (bench: Bench, count: number) =>
  screenText(bench).split('\n').slice(-count);

export const bells = (bench: Bench) => bench.rack.terminal.state.screen.bells;

export function peek({ rack }: Bench, address: number, length: number) {
  const ram = rack.memory.find((bank) => bank.base === 0xe000)!;
  return Array.from({ length }, (_, offset) => ram.read(address + offset));
}

/** The firmware's names, for a program that calls its inner routines. */
const FIRMWARE_NAMES = Object.entries(symbols)
  .map(([name, value]) => `${name} EQU ${value}`)
  .join('\n');

/**
 * Starts a program at E000, from the prompt. Quicker than typing GO, this points the input hook
 * at it and types a key after which the monitor asks for the next. The program puts the hook back.
 */
export function start(bench: Bench, program: string, awaited: string) {
  const { segments } = assemble(`
    ${FIRMWARE_NAMES}
    ORG 0E000H
    LXI H,serial_receive
    SHLD console_in + 1
    ${program}`);
  for (const { address, bytes } of segments) {
    bench.perform({ kind: 'poke', address, bytes: [...bytes] });
  }
  return answer(play('wait 50ms\npoke FC80 C3 00 E0', bench), '\\x7f', awaited);
}

/** Runs a program that ends at the prompt, and returns what it has printed on a clear screen. */
export function run(bench: Bench, program: string) {
  return start(bench, `CALL clear_screen\n${program}`, 'KMD > ').replace(/\n+KMD >$/, '');
}
