import type { Bench } from '$lib/bench/bench';
import { DisketteBox } from '$lib/bench/diskette-box';
import { hex } from '$lib/bench/hex';
import { screenText } from '$lib/bench/script/readings';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import type { Diskette } from '$lib/floppy/diskette';
import { MS, SECOND } from '$lib/sim/time';
import { play } from '../support/script';
import { answer, boot } from './computer';

export const QUESTION = 'BITTE BUCHSTABE EINGEBEN: ';
export const SAVED = '*** FILE ABGESPEICHERT ***';
export const LOADED = '*** FILE GELADEN ***';
export const ERASED = '*** FILE GELOESCHT ***';

export const errorOn = (screen: string) => /\*\*\* FEHLER: (.*)\n==> SPACE$/.exec(screen)?.[1];

export function enterDos(before = '') {
  const bench = boot(before);
  answer(bench, 'F\\r', QUESTION);
  return bench;
}

/** A second bench in the same state, with diskettes of its own. */
export function fork(bench: Bench) {
  const box = new DisketteBox(bench.box.all.map((diskette) => diskette.copy(diskette.id)));
  return restoreBench(structuredClone(saveBench(bench)), { box });
}

export function insert(bench: Bench, diskette: Diskette, drive: 'A' | 'B' = 'A') {
  bench.rack.drives[drive].insert(bench.box.add(diskette));
  bench.rack.drives[drive].setLever(true);
  return bench;
}

let atMenu: Bench;

/** A computer at MINI-DOS's menu, with RAM at 6000-9FFF as well. */
export function dosWith(diskette: Diskette, drive: 'A' | 'B' = 'A') {
  atMenu ??= enterDos('plug ram 6000\nplug ram 8000');
  return insert(fork(atMenu), diskette, drive);
}

const AWAITS_KEY = /(EINGEBEN: |==> SPACE|= ABBRUCH|ADR =\w{4} |NAME: ) ?$/;

/** Types each reply and waits for the next question. Returns all that was printed. */
export function converse(bench: Bench, ...replies: string[]) {
  const { state } = bench.rack.terminal;
  const first = state.printed;
  for (const reply of replies) {
    play(`type "${reply}"`, bench);
    const [typed, deadline] = [state.printed, bench.now + 30 * SECOND];
    do {
      if (bench.now > deadline) throw new Error(`No question came:\n${screenText(bench)}`);
      bench.run(20 * MS);
    } while (state.printed < typed + 6 || !AWAITS_KEY.test(state.transcript.slice(-20)));
  }
  return state.transcript.slice(first - state.printed);
}

/** Gives replies until there is an error, confirms that, and returns the last message. */
export function outcome(bench: Bench, ...replies: string[]) {
  let printed = '';
  for (const reply of replies) {
    printed = converse(bench, `${reply}\\r`);
    const error = errorOn(screenText(bench));
    if (error) {
      converse(bench, ' ');
      return error;
    }
  }
  return [SAVED, LOADED, ERASED].find((message) => printed.includes(message));
}

export const saveReplies = (name: string, start: number, length: number) => [
  'S',
  'A',
  hex(start, 4),
  hex(start + length - 1, 4),
  name,
];

export function poke(bench: Bench, address: number, bytes: Uint8Array) {
  bench.perform({ kind: 'poke', address, bytes: [...bytes] });
  return bench;
}

export function memory({ rack }: Bench, start: number, length: number) {
  return Uint8Array.from({ length }, (_, offset) => {
    const address = start + offset;
    return rack.memory.find(({ base }) => base === (address & 0xe000))!.read(address);
  });
}
