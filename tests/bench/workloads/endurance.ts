// Hours at the prompt. A command is begun and cancelled every five seconds, and the analyser records the terminal's
// lines all the while, waiting for a step pulse that never comes.
import assert from 'node:assert/strict';
import { BUS_CONTACTS } from '$lib/cards/backplane/signals';
import { SECOND } from '$lib/sim/time';
import { play } from '../../unit/support/script';
import { secondsFor } from '../support/sampling';

const HOUR = 3600 * SECOND;
const KEY_INTERVAL = 5 * SECOND;
const LINES = BUS_CONTACTS.filter(({ signal }) => signal === 'RX' || signal === 'TX').map(
  ({ point }) => point,
);
const MEGABYTE = 1e6;

export async function ours(hours) {
  const bench = play(`
    setup computer
    power on
    wait 100ms
    type " "
    until "KMD >"
    wait 10s # the controller steps after a reset
    analyser preset drive
    ${LINES.map((line) => `analyser add ${line}`).join('\n')}
    analyser length 10s
    analyser pretrigger 90
    analyser arm`);
  const { analyser } = bench.instruments;
  const { terminal } = bench.rack;
  const end = bench.now + Number(hours) * HOUR;
  const seconds = await secondsFor(() => {
    while (bench.now < end) {
      const { printed } = terminal.state;
      bench.perform({ kind: 'keys', text: 'M\x1b' });
      bench.run(KEY_INTERVAL);
      assert(terminal.state.printed > printed, 'The monitor has stopped answering');
      assert.equal(analyser.read().status, 'armed');
    }
  });
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  const resident = (1024 * process.resourceUsage().maxRSS) / MEGABYTE;

  analyser.stop();
  for (const { name, lines } of analyser.analysis.channels.slice(-LINES.length))
    assert(lines[0].times.length > 3, `The last key is not in the capture of ${name}`);
  return { seconds, heap: (heapUsed + arrayBuffers) / MEGABYTE, resident };
}
