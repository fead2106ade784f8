// The lessons on the cable and the circuit: wrong ways earn nothing, and the oscilloscope really
// shows the values that they ask for.
import { expect, test } from 'vitest';
import { COLUMNS, COLUMNS_PER_DIVISION } from '$lib/bench/instruments/scope/settings';
import { situationOf } from '$lib/bench/situation';
import { findSheet } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { inLanguage } from '$lib/course/text';
import { play } from '../support/script';

const benchAfter = (id, steps) =>
  play(`${findSheet(id).sheet.start}\n${steps.replaceAll(', ', '\n')}`);

const judge = (id, cellId, bench, text) =>
  cellsOf(findSheet(id).sheet)
    .find((cell) => cell.id === cellId)
    .judge({ situation: situationOf(bench), text });

const out = (data) => `data ${data}, tap IOW`;
const STEP = 'ground cable.20, unground cable.20';
const NUMBER_6X = 'switch SA7 on, switch SA5 off';
const TIMED = 'probe MP.K, stopwatch gate, tap IOW, wait 4s';

// prettier-ignore
const WRONG = [
  ['2.1', 'terminator.without.on', 'L with the terminator in', `${out('01')}, probe cable.10`, /still has its terminator/],
  ['2.1', 'shared.both', 'L from drive A alone', `${out('01')}, probe cable.28`, /B is not selected/],
  ['2.2', 'by-hand.motor', 'motors started by the card', out('00'), /not grounded/],
  ['2.2', 'lines.side.measured', 'L from a ground lead', `${out('0A')}, ground cable.32, probe cable.32`, /lead is still attached/],
  ['2.5', 'by-hand.three', 'steps in the wrong direction', `${STEP}, ${STEP}, ${STEP}`, /not over track 3/],
  ['2.5', 'by-hand.away', 'H from a drive that is not selected', `${out('00')}, probe cable.26`, /not selected/],
  ['2.6', 'protect.open', 'H from a drive that is not selected', 'disk A unprotect, probe cable.28', /not selected/],
  ['2.7', 'empty.data', 'H from a diskette at rest', 'drive A lever open, probe cable.30', /still a diskette/],
  ['4.1', 'move.select', 'a write to the old address', `tap IOW, ${NUMBER_6X}`, /port 64/],
  ['4.1', 'ignored.memory.measured', 'L with no key down', `${NUMBER_6X}, address 0064, probe IC2.6`, /MEMW/],
  ['4.2', 'states.foreign.inside', 'an open line with no key down', 'probe IC4.11', /must stay down/],
  ['4.2', 'without.empty', "FF from another card's port", 'remove IC4, press IOR', /sector register/],
  ['4.3', 'capture.write', 'a write with the analyser at rest', 'tap IOW, wait 1s', /no capture/],
  ['4.3', 'capture.write', 'a word that changes nothing', `analyser arm, wait 1s, ${out('00')}, wait 1s`, /SEL0 does not/],
  ['4.4', 'short.measured', 'the original parts', TIMED, /68 kΩ/],
  ['4.4', 'design.fit', 'parts for 1.4 s', 'value R8 68k', /between 1.8 and 2.2/],
  ['4.6', 'mend.fit', 'a resistor that leaves a gap', 'value R9 27k', /too small/],
  ['4.7', 'follow.fast', 'a value typed at the nominal speed', 'wait 400ms', /105 %/, '38'],
  ['4.7', 'read.found', 'a clean status with no command given', 'spindle A 105, wait 400ms, press IOR', /04 is not/],
  ['4.8', 'separator.single', 'a value typed in double density', 'scope ch1 MP.A, scope time 2us, wait 100ms', /04 is not/, '8'],
];

test.each(WRONG)('%s %s gives nothing for %s', (id, cell, _, steps, hint, text) => {
  const { right, miss } = judge(id, cell, benchAfter(id, steps), text);
  expect(right).toBe(false);
  expect(inLanguage(miss, 'en')).toMatch(hint);
});

test.each([
  ['47k', '100u'],
  ['220k', '22u'],
])('4.4 also takes %s and %s for two seconds', (resistor, capacitor) => {
  const bench = benchAfter('4.4', `value R8 ${resistor}, value C6 ${capacitor}, ${TIMED}`);
  expect(judge('4.4', 'design.measured', bench).right).toBe(true);
});

/** The times at which CH1's picture goes below the trigger level, and at which it is back above. */
function edgesOnScreen({ instruments: { scope } }) {
  const [trace] = scope.screen();
  const { level, timePerDivision } = scope.settings;
  const isLow = (column) => trace[2 * column] < level;
  const edges = { falls: [], rises: [] };
  for (let column = 1; column < COLUMNS; column++) {
    if (isLow(column) === isLow(column - 1)) continue;
    edges[isLow(column) ? 'falls' : 'rises'].push(
      (column * timePerDivision) / COLUMNS_PER_DIVISION,
    );
  }
  return edges;
}

const spacings = ({ falls }) => falls.slice(1).map((fall, index) => fall - falls[index]);
const shortest = (edges) => Math.min(...spacings(edges));
const longest = (edges) => Math.max(...spacings(edges));
const timeLow = ({ falls, rises }) => rises.find((rise) => rise > falls[0]) - falls[0];
const timeHigh = ({ falls, rises }) => timeLow({ falls: rises, rises: falls });
const tenPeriods = ({ falls }) => falls[10] - falls[0];

const single = (point, time) => `scope ch1 ${point}, scope time ${time}, scope mode single`;
const FORMAT = 'disk A unprotect, type " "';

// prettier-ignore
const READINGS = [
  ['2.5', 'restore.period', `ground cable.18, ${STEP}, ${STEP}, unground cable.18, ${single('cable.20', '10ms')}, address 00C0, ${out('03')}, wait 200ms`, shortest],
  ['2.6', 'format.gate', `${single('cable.24', '50ms')}, ${FORMAT}, wait 2s`, timeLow],
  ['2.6', 'format.spacing', `${single('cable.22', '5us')}, ${FORMAT}, wait 2s`, shortest],
  ['2.7', 'index.width', `wait 400ms, ${single('cable.8', '1ms')}, wait 250ms`, timeLow],
  ['2.7', 'read.width', `wait 400ms, ${single('cable.30', '2us')}, wait 1ms`, timeLow],
  ['2.7', 'read.longest', `wait 400ms, ${single('cable.30', '5us')}, wait 1ms`, longest],
  ['4.6', 'fail.gap', 'value R9 22k, scope ch1 MP.H, wait 2s', timeLow],
  ['4.7', 'follow.nominal', 'wait 400ms', tenPeriods],
  ['4.7', 'follow.slow', 'spindle A 95, wait 400ms', tenPeriods],
  ['4.7', 'follow.fast', 'spindle A 105, wait 400ms', tenPeriods],
  ['4.8', 'divider.high', 'scope ch1 IC10.9, scope autoset, wait 100ms', timeHigh],
  ['4.8', 'separator.single', 'tap IOW, scope ch1 MP.A, scope time 2us, wait 100ms', shortest],
];

test.each(READINGS)('%s %s accepts what the oscilloscope shows', (id, cell, steps, read) => {
  const bench = benchAfter(id, steps);
  const shown = `${read(edgesOnScreen(bench))} ns`;
  expect(judge(id, cell, bench, shown)).toMatchObject({ right: true, value: shown });
});
