import type { I8085 } from '$lib/chips/i8085';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import { lowestAddress, readProgram } from '../files/programs';
import type { Handlers } from '../perform/handlers';
import { MEMORY_HANDLERS } from '../perform/memory';
import type { Rule } from '../script/grammar';
import { describeProcessor } from '.';

export type DebuggerAction =
  /** Loads a program and starts it at its lowest address, or holds the processor there. */
  | { kind: 'debugger-launch'; name: string; bytes: Uint8Array; held: boolean }
  | { kind: 'debugger-stop' | 'debugger-step' | 'debugger-run' }
  /** Replaces all of them. */
  | { kind: 'debugger-breakpoints'; addresses: readonly number[] };

function poweredProcessor({ rack }: Bench): I8085 {
  if (describeProcessor(rack)) return rack.cpu;
  throw new BenchError({
    de: 'Der Debugger braucht die CPU-Karte im Träger und ein eingeschaltetes Netzteil.',
    en: 'The debugger needs the CPU card in the rack and the power on.',
  });
}

export const DEBUGGER_HANDLERS: Handlers<DebuggerAction> = {
  'debugger-launch'(bench, { name, bytes, held }) {
    const cpu = poweredProcessor(bench);
    const start = lowestAddress(readProgram(name, bytes, null));
    const load = (): unknown =>
      MEMORY_HANDLERS.load(bench, { kind: 'load', name, bytes, address: null });
    // Loading comes first, since it may be refused, and again, since the old program's last
    // cycle may still write.
    load();
    // Only a reset lets go of READY when the last program waits for what never comes.
    if (cpu.state.waiting) bench.rack.pressReset();
    cpu.stopAt(start);
    load();
    if (!held && !cpu.state.breakpoints.includes(start)) cpu.proceed('run');
  },
  'debugger-stop': (bench) => poweredProcessor(bench).stop(),
  'debugger-step': (bench) => poweredProcessor(bench).proceed('step'),
  'debugger-run': (bench) => poweredProcessor(bench).proceed('run'),
  'debugger-breakpoints': ({ rack }, { addresses }) => rack.cpu.setBreakpoints(addresses),
};

export const DEBUGGER_RULES: Readonly<Record<string, Rule>> = {
  debug: (words) =>
    words.choose<DebuggerAction>({
      stop: () => ({ kind: 'debugger-stop' }),
      step: () => ({ kind: 'debugger-step' }),
      run: () => ({ kind: 'debugger-run' }),
      break: () => ({
        kind: 'debugger-breakpoints',
        addresses: words.accept('none') ? [] : words.several(() => words.address()),
      }),
    }),
};
