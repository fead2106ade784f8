// Does the customer's job at the terminal, and says how it ends.
import { MS, SECOND, type Time } from '$lib/sim/time';
import { Bench } from '../../bench';
import { parseScript } from '../../script/parse';
import { ScriptRunner } from '../../script/run';
import { ExpectationFailed } from '../../script/script-error';
import { situationOf } from '../../situation';
import { type Defect, WORKSHOP_BENCH } from '../defect';
import {
  CUSTOMERS_FILE,
  ERROR_MESSAGES,
  FORMATTED,
  type Job,
  JOB_DISKETTES,
  type Symptom,
} from '../symptoms';

/** Longer than the Restore after a reset, which is the longest that a sound machine is quiet. */
const PATIENCE: Time = 12 * SECOND;
const LOOK_INTERVAL: Time = 100 * MS;

const typing = (keys: string, answer: string): string =>
  `type "${keys}"\nuntil "${answer}" within 10s`;
const QUESTION = 'BITTE BUCHSTABE EINGEBEN:';
const CALL_MINI_DOS = `${typing(' ', 'KMD >')}\n${typing('F\\r', QUESTION)}`;

const DIALOGUES: Readonly<Record<Job, { start: string; end: string }>> = {
  format: {
    start: `${typing('F\\r', QUESTION)}\n${typing('A\\r', '<SPACE>')}\ntype " "`,
    end: FORMATTED,
  },
  load: {
    start: `${typing('L\\r', QUESTION)}\n${typing('A\\r', 'NAME:')}\ntype "${CUSTOMERS_FILE}\\r"`,
    end: '*** FILE GELADEN ***',
  },
};

export function play(bench: Bench, script: string): Bench {
  new ScriptRunner(bench).run(parseScript(script));
  return bench;
}

/** Without a defect it is the sound machine. */
export function workshopBench(job: Job, defect: Defect = ''): Bench {
  return play(new Bench(), `${WORKSHOP_BENCH}\n${JOB_DISKETTES[job]}\n${defect}`);
}

function startFailure(bench: Bench, job: Job): Symptom | null {
  play(bench, 'power off\npower on\nwait 300ms');
  const { supplies, terminal } = situationOf(bench);
  if (Object.values(supplies).includes(false)) return 'supply';
  if (!terminal.lit) return 'dark';
  try {
    play(bench, `${CALL_MINI_DOS}\n${DIALOGUES[job].start}`);
    return null;
  } catch (error) {
    if (error instanceof ExpectationFailed) return 'silent';
    throw error;
  }
}

/** Switches on and does the job. Null if it succeeds. */
export function symptomOf(bench: Bench, job: Job): Symptom | null {
  const failure = startFailure(bench, job);
  if (failure) return failure;
  const { state } = bench.rack.terminal;
  const begun = state.printed;
  let addressGiven = false;
  for (let { printed } = state, quietSince = bench.now; bench.now - quietSince < PATIENCE;) {
    bench.run(LOOK_INTERVAL);
    if (state.printed === printed) continue;
    [printed, quietSince] = [state.printed, bench.now];
    const text = state.transcript.slice(begun - printed);
    const error = Object.entries(ERROR_MESSAGES).find(([, message]) => text.includes(message));
    if (error) return error[0] as Symptom;
    if (text.includes(DIALOGUES[job].end)) return null;
    if (!addressGiven && text.includes('START-ADR')) {
      addressGiven = true;
      bench.perform({ kind: 'type', text: 'E000\r' });
    }
  }
  return 'hangs';
}
