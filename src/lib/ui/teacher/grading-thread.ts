import { type Remote, wrap } from 'comlink';
import type { Grader } from './grading.worker';
import GradingWorker from './grading.worker?worker';

/** A worker, whose calls fail instead of waiting for ever once it has crashed or been stopped. */
export class GradingThread {
  private readonly worker = new GradingWorker();
  private readonly grader = wrap<Grader>(this.worker);
  private ended = false;
  private abort: (() => void) | undefined;

  constructor() {
    this.worker.addEventListener('error', () => this.stop());
  }

  /** One call at a time. */
  ask<T>(call: (grader: Remote<Grader>) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.abort = () => reject(new Error('The grading worker has ended'));
      if (this.ended) this.abort();
      else call(this.grader).then(resolve, reject);
    });
  }

  stop(): void {
    this.ended = true;
    this.worker.terminate();
    this.abort?.();
  }
}
