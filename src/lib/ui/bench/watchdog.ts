// Notices a worker that has thrown or fallen silent.
import type { Endpoint } from 'comlink';

/** In seconds. At first the worker's code may still be on its way over a slow network. */
export const PATIENCE = { starting: 90, running: 20 };

/** Returns the end to talk through. `onlost` is called once, after the worker has been ended. */
export function watched(worker: Worker, onlost: (cause: string | null) => void): Endpoint {
  let unanswered = 0;
  let silence = 0;
  let patience = PATIENCE.starting;
  let lost = false;

  // Ticks are counted, not clock time, so that a laptop's sleep is not taken for silence.
  const timer = setInterval(() => {
    silence = unanswered > 0 && !document.hidden ? silence + 1 : 0;
    if (silence >= patience) lose(null);
  }, 1000);

  function lose(cause: string | null): void {
    if (lost) return;
    lost = true;
    clearInterval(timer);
    worker.terminate();
    onlost(cause);
  }

  worker.addEventListener('message', () => {
    unanswered--;
    silence = 0;
    patience = PATIENCE.running;
  });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    lose(event.message || null);
  });

  return {
    addEventListener: worker.addEventListener.bind(worker),
    removeEventListener: worker.removeEventListener.bind(worker),
    postMessage(message, transfer = []) {
      worker.postMessage(message, transfer);
      unanswered++;
    },
  };
}
