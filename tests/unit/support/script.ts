import { Bench } from '$lib/bench/bench';
import { parseScript } from '$lib/bench/script/parse';
import { ScriptRunner } from '$lib/bench/script/run';

/** Runs a bench script and returns the bench. A failed expectation throws, naming its line. */
export function play(script, bench = new Bench(), host = {}) {
  try {
    new ScriptRunner(bench, host).run(parseScript(script));
  } catch (error) {
    if (error.line)
      error.message += `\nin line ${error.line}: ${script.split('\n')[error.line - 1]}`;
    throw error;
  }
  return bench;
}

/** What the script's `print` statements print. */
export function printed(script, bench = new Bench()) {
  const lines = [];
  play(script, bench, { print: (line) => lines.push(line) });
  return lines;
}
