import type { ScopeReading } from '$lib/bench/instruments/scope/settings';

type Status = ScopeReading['status'];

/** In milliseconds; longer than a turn of the diskette. */
const PATIENCE = 400;

/** The status without the short waits between slow triggers, such as index pulses. */
export function steadyStatus(read: () => Status): { readonly current: Status } {
  const actual = $derived(read());
  let last = read();
  let shown = $state(last);

  $effect(() => {
    const status = actual;
    const pausing = last === 'triggered' && status === 'waiting';
    last = status;
    if (!pausing) return void (shown = status);
    const timer = setTimeout(() => (shown = status), PATIENCE);
    return () => clearTimeout(timer);
  });

  return {
    get current(): Status {
      return shown;
    },
  };
}
