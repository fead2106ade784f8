import { afterEach, expect, test, vi } from 'vitest';
import { PATIENCE, watched } from '$lib/ui/bench/watchdog';

afterEach(() => vi.useRealTimers().unstubAllGlobals());

test('a worker is lost when it owes an answer for long, and only while the page is visible', () => {
  const document = { hidden: false };
  vi.useFakeTimers().stubGlobal('document', document);
  const worker = Object.assign(new EventTarget(), { postMessage() {}, terminate: vi.fn() });
  const onlost = vi.fn();
  const endpoint = watched(worker, onlost);
  endpoint.postMessage('frame');
  worker.dispatchEvent(new Event('message'));
  vi.advanceTimersByTime(600_000);

  endpoint.postMessage('frame');
  document.hidden = true;
  vi.advanceTimersByTime(600_000);
  document.hidden = false;
  vi.advanceTimersByTime(1000 * (PATIENCE.running - 1));
  expect(onlost).not.toHaveBeenCalled();

  vi.advanceTimersByTime(600_000);
  expect(onlost).toHaveBeenCalledExactlyOnceWith(null);
  expect(worker.terminate).toHaveBeenCalled();
});
