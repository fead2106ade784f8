// Lets the first worker load while the page is still starting up.
import BenchWorker from '../worker/bench.worker?worker';

let early: Worker | undefined;
let started = false;

export function startWorkerEarly(): void {
  if (started) return;
  started = true;
  early = new BenchWorker();
  // Nobody watches it yet. The next one will fail alike, and be noticed.
  early.addEventListener('error', () => (early = undefined));
}

export function takeWorker(): Worker {
  const worker = early ?? new BenchWorker();
  early = undefined;
  started = true;
  return worker;
}
