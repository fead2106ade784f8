import { expose } from 'comlink';
import {
  readBenchCode,
  readBenchFile,
  writeBenchCode,
  writeBenchFile,
} from '$lib/store/files/bench-code';
import { outcomeOf } from '../worker/outcome';

type Guarded<F extends (...inputs: never[]) => unknown> = (
  ...inputs: Parameters<F>
) => ReturnType<typeof outcomeOf<ReturnType<F>>>;

export interface Packer {
  ready: () => void;
  pack: Guarded<typeof writeBenchCode>;
  fileOf: typeof writeBenchFile;
  readCode: Guarded<typeof readBenchCode>;
  readFile: Guarded<typeof readBenchFile>;
}

expose({
  ready: () => {},
  pack: (...inputs) => outcomeOf(() => writeBenchCode(...inputs)),
  fileOf: writeBenchFile,
  readCode: (code) => outcomeOf(() => readBenchCode(code)),
  readFile: (name, bytes) => outcomeOf(() => readBenchFile(name, bytes)),
} satisfies Packer);
