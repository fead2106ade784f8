// The lessons on the controller: the right value by a wrong way earns nothing.
import { expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { findSheet } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { inLanguage } from '$lib/course/text';
import { play } from '../support/script';

const out = (port, data) => `address 00${port}, data ${data}, tap IOW, wait 300ms`;

// prettier-ignore
test.each([
  ['4.5.1', 'track.read', "the generator's own byte", `${out('C1', '14')}, press IOW`, /IOW key is still down/],
  ['4.5.3.1', 'levels.status.drq', 'L before any read', 'probe MP.E', /not READ SECTOR/],
  ['4.5.3.1', 'levels.data.intrq', 'H with the data unread', `${out('C0', '80')}, probe MP.F`, /C3 has not been read/],
  ['4.5.3.2', 'held.capture', 'a capture of the clocks', 'analyser preset clocks, analyser arm, wait 5ms', /several pulses/],
  ['4.5.4', 'ends.direction.chip', 'the wrong command', `${out('C3', '02')}, ${out('C0', '10')}, probe IC8.16`, /not STEP IN/],
  ['5.1.1', 'seek.arrived', 'a seek with no verify', `${out('C3', '08')}, ${out('C0', '10')}`, /V = 1/],
  ['5.1.1', 'seek.astray', 'a seek that arrives', `${out('C3', '08')}, ${out('C0', '14')}`, /no error/],
  ['5.1.2', 'write.late', 'a protected diskette', `disk A protect, ${out('C2', '04')}, ${out('C0', 'A0')}`, /data field/],
  ['5.1.3', 'address.capture', 'an analyser left idle', out('C0', 'C0'), /no capture/],
  ['5.1.4', 'events.ready', 'a drive that was ready before', out('C0', 'D1'), /INTRQ is not H/],
])('%s %s does not accept %s', (id, cellId, _, steps, miss) => {
  const { sheet } = findSheet(id);
  const situation = situationOf(play(`${sheet.start}\n${steps.replaceAll(', ', '\n')}`));
  const verdict = cellsOf(sheet).find((cell) => cell.id === cellId).judge({ situation });
  expect(verdict.right).toBe(false);
  expect(inLanguage(verdict.miss, 'en')).toMatch(miss);
});
