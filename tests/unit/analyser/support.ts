import { Bench } from '$lib/bench/bench';
import { play } from '../support/script';

/** Steps are separated by semicolons. */
export function run(steps, bench = new Bench()) {
  return play(steps.replaceAll(';', '\n'), bench);
}

/** A computer that runs this program in place of the monitor, and is still switched off. */
export function computerWith(source, options = {}) {
  const bench = run('setup computer', new Bench(options));
  const bytes = new TextEncoder().encode(` ORG 0\n${source.replaceAll('/', '\n')}`);
  bench.perform({ kind: 'rom', name: 'test.asm', bytes, address: null });
  return bench;
}

export const LOOP = 'AGAIN: MVI A,1/ OUT 0C4H/ STA 0E123H/ IN 0C2H/ JMP AGAIN';

export const readingOf = (bench) => bench.instruments.analyser.read();
export const analysisOf = (bench) => bench.instruments.analyser.analysis;
export const lineOf = (bench, name) =>
  analysisOf(bench).channels.find((channel) => channel.name === name).lines[0];
