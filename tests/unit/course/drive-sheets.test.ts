// A6.15 to A6.34: wrong ways earn nothing, and unusual right ways count.
import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { suits } from '$lib/course/carry-over';
import { CATALOG, findSheet } from '$lib/course/catalog';
import { cellsOf, stepsDone } from '$lib/course/grading';
import { inLanguage } from '$lib/course/text';
import { play } from '../support/script';

const SHEETS = CATALOG.map(({ sheet }) => sheet).filter(
  ({ id }) => Number(id.split('a6.')[1]) >= 15,
);

const situationAfter = (id, steps) =>
  situationOf(play(`${findSheet(id).sheet.start}\n${steps.replaceAll(', ', '\n')}`));

const judge = (id, cellId, situation, text) =>
  cellsOf(findSheet(id).sheet)
    .find((cell) => cell.id === cellId)
    .judge({ situation, text });

const out = (port, data) => `address 00${port}, data ${data}, tap IOW, wait 50ms`;
const read = (port) => `address 00${port}, press IOR`;
const LOAD = 'disk A insert new, drive A lever closed';
const SPIN = `${LOAD}, ${out('C4', '01')}, wait 1s`;
const INDEX = `install IC14, ${SPIN}, scope mode normal`;

// prettier-ignore
const WRONG = [
  ['a6.15', 'connect.on', 'the jumper left as found', 'install IC16, drive A cable on', /not on DS0/],
  ['a6.17', 'levels.a.sel0', 'L from the motor line', `${out('C4', '01')}, probe cable.16`, /cable\.16/],
  ['a6.17', 'levels.b.sel0', 'the word of the other row', `${out('C4', '01')}, probe cable.10`, /not XD/],
  ['a6.17', 'levels.a.sel1', 'a write to the wrong port', `${out('C0', '01')}, probe cable.12`, /No write/],
  ['a6.18', 'connect.terminator', 'the wrong terminator pulled', 'drive B terminator off', /A still has/],
  ['a6.18', 'select.write', 'both drives on one line', `drive B cable on, ${out('C4', '02')}`, /not on DS1/],
  ['a6.19', 'check.sel1', 'H while A is still selected', 'probe cable.12', /deselects both/],
  ['a6.21', 'practise.insert', 'a diskette upside down', 'disk A insert new upside-down', /wrong way round/],
  ['a6.22', 'index.period', 'a value typed with no scope', INDEX, /not on any point/, '200'],
  ['a6.22', 'index.period', 'a sweep that is too fast', `${INDEX}, scope ch1 MP.D, wait 1s`, /whole period/, '200'],
  ['a6.23', 'ready.stopped', 'L from an empty drive', `${out('C4', '01')}, wait 5s, probe MP.H`, /no diskette/],
  ['a6.23', 'ready.running', 'an open lever', `${SPIN}, drive A lever open, probe MP.H`, /lever/],
  ['a6.25', 'patterns.track-aa.read', "the generator's own byte", 'address 00C1, data AA, press IOW', /IOW key is still down/],
  ['a6.25', 'patterns.track-aa.read', 'the other register', `${out('C2', 'AA')}, ${read('C2')}`, /track register/],
  ['a6.25', 'reset.pulse', 'a lead left on', 'install IC15, ground MP.M', /still grounded/],
  ['a6.25', 'reset.pulse', 'a reset before the IC went in', 'ground MP.M, unground MP.M, install IC15', /has not been grounded/],
  ['a6.26', 'result.track', '00 with no RESTORE given', read('C1'), /command register/],
  ['a6.27', 'away.level', 'H from a deselected drive', `${out('C4', '00')}, probe MP.C`, /not selected/],
  ['a6.28', 'status.contents', 'IOR not held', 'address 00C0, tap IOR', /must stay down/],
  ['a6.28', 'steps.five', 'a single step', out('C0', '50'), /not over track 5/],
  ['a6.29', 'registers.track.contents', 'a count that has been lost', `${out('C1', '00')}, ${read('C1')}`, /Give RESTORE/],
  ['a6.29', 'steps.back', 'RESTORE instead of steps', out('C0', '00'), /70 is not/],
  ['a6.30', 'card.jumpers', 'a jumper too many', 'jumper J1 closed, jumper J2 closed, jumper J3 closed', /J3/],
  ['a6.31', 'start.prompt', 'a computer without RAM', 'unplug ram E000, power on, type " ", wait 500ms', /RAM E000/],
  ['a6.33', 'format.start', 'an open lever', 'disk A insert new, type " ", until "NICHT BEREIT"', /lever/],
];

// prettier-ignore
const RIGHT = [
  ['a6.17', 'levels.b.side', 'another address and the IC pin', `${out('C7', 'FD')}, probe IC16.8`],
  ['a6.19', 'check.sel0', 'any side and density', `${out('C5', '0C')}, probe cable.10`],
  ['a6.22', 'index.period', "seconds at the controller's socket", `${INDEX}, scope time 50ms, scope ch1 IC8.35, wait 1500ms`, '0,2 s'],
  ['a6.26', 'result.sensor', 'RESTORE at another step rate', `${out('C0', '03')}, probe IC8.34`],
  ['a6.34', 'provoke.format', 'IC9 pulled', `remove IC9, ${LOAD}, wait 100ms, type " ", until "KMD >", type "F\\rF\\rA\\r ", until "PRUEF-FEHLER" within 30s`],
];

test.each(WRONG)('%s %s does not accept %s', (id, cell, _, steps, hint, text) => {
  const { right, miss } = judge(id, cell, situationAfter(id, steps), text);
  expect(right).toBe(false);
  expect(inLanguage(miss, 'en')).toMatch(hint);
});

test.each(RIGHT)('%s %s accepts %s', (id, cell, _, steps, text) => {
  expect(judge(id, cell, situationAfter(id, steps), text)).toMatchObject({ right: true });
});

describe.each(SHEETS.map((sheet) => [sheet.id, sheet]))('sheet %s', (_, sheet) => {
  test('opens with no step done, and takes a bench with or without a diskette', () => {
    const bench = play(sheet.start);
    const start = situationOf(bench);
    expect(stepsDone(cellsOf(sheet), {}, start)).toEqual([]);
    for (const script of ['disk A blank', 'disk A eject\npower off']) {
      expect(suits(sheet, situationOf(play(script, bench)), start)).toBe(true);
    }
  });
});

test('A6.33 counts a FORMAT that was started on the sheet before, but not as finished', () => {
  const situation = situationAfter('a6.32', `${LOAD}, type "F\\rA\\r ", until "+"`);
  expect(judge('a6.32', 'drive.letter', situation).right).toBe(true);
  expect(judge('a6.33', 'format.start', situation).right).toBe(true);
  expect(judge('a6.33', 'format.finish', situation).right).toBe(false);
});
