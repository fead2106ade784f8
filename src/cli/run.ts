import { dirname, resolve } from 'node:path';
import { Bench, type BenchOptions } from '$lib/bench/bench';
import { BenchError } from '$lib/bench/bench-error';
import { decodeText } from '$lib/bench/files/text';
import { parseScript, SCRIPT_LIMIT } from '$lib/bench/script/parse';
import { ExpectationFailed, ScriptError } from '$lib/bench/script/script-error';
import { SolutionPlayer } from '$lib/course/solution';
import { readFile, writeFile } from './files';

export const EXIT = { held: 0, failed: 1, wrongInput: 2 } as const;

/** For any file that a script names; the readers may have lower limits of their own. */
const FILE_LIMIT = 16 * 1024 * 1024;

function runScript(file: string, options: BenchOptions): void {
  const statements = parseScript(decodeText(readFile(file, SCRIPT_LIMIT)));
  const beside = (name: string): string => resolve(dirname(file), name);
  new SolutionPlayer(new Bench(options), {
    print: (text) => console.log(text),
    warn: (line, text) => console.error(`${file}:${line}: warning: ${text}`),
    readFile: (name) => readFile(beside(name), FILE_LIMIT),
    writeFile: (name, bytes) => writeFile(beside(name), bytes),
  }).run(statements);
}

function exitCodeOf(file: string, options: BenchOptions): number {
  try {
    runScript(file, options);
    return EXIT.held;
  } catch (error) {
    if (error instanceof BenchError) console.error(`mfa-lab: ${error.message}`);
    else if (error instanceof ScriptError || error instanceof ExpectationFailed) {
      console.error(`${file}:${error.line}: ${error.message}`);
    } else throw error;
    return error instanceof ExpectationFailed ? EXIT.failed : EXIT.wrongInput;
  }
}

/** Runs them all, and returns the gravest exit code. */
export function runScripts(files: readonly string[], options: BenchOptions): number {
  return Math.max(...files.map((file) => exitCodeOf(file, options)));
}
