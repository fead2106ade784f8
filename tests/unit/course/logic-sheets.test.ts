// The first measurement and A6.1 to A6.14: wrong ways earn nothing, and unusual right ways count.
import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { findSheet } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { inLanguage } from '$lib/course/text';
import { play } from '../support/script';

/** Steps are separated by commas. */
function verdict(id, cellId, steps, text) {
  const { sheet } = findSheet(id);
  const bench = play([sheet.start, ...steps.split(', ')].join('\n'));
  const cell = cellsOf(sheet).find((other) => other.id === cellId);
  const { right, miss = '' } = cell.judge({ situation: situationOf(bench), text });
  return { right, miss: inLanguage(miss, 'en') };
}

const DRIVER = 'install IC4, address 00C0, data 55';
const WAIT = 'install IC6, probe IC6.8, address 00C8';
const ARMED = `${WAIT}, ground MP.E, ground MP.F`;
const PORT = 'install IC12, address 00C4, data 05, probe IC12.2';
const MOTOR = 'install IC11, address 00C4, probe MP.K';
const scopeOn = (point) => `install IC13 IC10, scope ch1 ${point}, scope autoset, wait 100ms`;

// prettier-ignore
const WRONG = [
  ['start', 'voltage.touch', 'the probe instead of the meter', 'power on, probe IC1.14', /red tip is not/],
  ['start', 'levels.open', 'a pin that is open because the power is off', 'probe IC1.3', /power is off/],
  ['start', 'levels.high', 'a controller fitted by mistake', 'install IC8, power on, probe MP.E', /`IC8` is fitted already/],
  ['a6.1', 'dip14.ic5.volts', '5 V from another socket', 'power on, meter red IC6.14', /IC6\.14/],
  ['a6.2', 'switches.set', 'ON taken for H', 'switch SA7 on, switch SA5 on', /ON gives L/],
  ['a6.2', 'number.digit', 'the decimal number', 'power off', /decimal/, '10'],
  ['a6.3', 'levels.own.select', 'the same level on another pin', 'plug generator, generator on, power on, address 00A0, press IOW, probe IC3.6', /IC3\.6/],
  ['a6.3', 'levels.other.select', 'no key held', 'plug generator, generator on, power on, address 00B0, probe IC2.6', /Neither/],
  ['a6.4', 'change.select', 'the old number', 'address 00A0, press IOW, probe IC2.6', /not set to CX/],
  ['a6.5', 'outputs.y0.y3', 'an address of another block', 'install IC3, address 00C4, press IOW, probe IC3.12', /block of `\/Y0`/],
  ['a6.5', 'outputs.y0.y3', 'no key held', 'install IC3, address 00C0, probe IC3.12', /Neither/],
  ['a6.7', 'byte-55.d0.measured', 'the bus side of the driver', `${DRIVER}, press IOW, probe IC4.9`, /IC4\.9/],
  ['a6.7', 'byte-55.d0.measured', 'another byte with the same bit', `${DRIVER}, data FF, press IOW, probe IC4.11`, /not set to 55/],
  ['a6.7', 'byte-55.d0.measured', 'a key that was only tapped', `${DRIVER}, tap IOW, probe IC4.11`, /must stay down/],
  ['a6.8', 'clock.idle.level', "the control port's address", 'install IC7, address 00C4, probe IC6.11', /block of `\/Y2`/],
  ['a6.9', 'gates.drq.reset', 'no lead at all', 'probe IC6.13', /`MP.F` is not grounded/],
  ['a6.9', 'gates.drq.reset', 'a controller fitted too early', 'install IC8, ground MP.F, probe IC6.13', /`IC8` is fitted already/],
  ['a6.10', 'states.set.output', 'a controller fitted too early', `install IC8, ${ARMED}, tap IOW`, /`IC8` is fitted already/],
  ['a6.10', 'states.set.output', 'a key that is still down', `${ARMED}, press IOW`, /not been set/],
  ['a6.10', 'states.set.output', 'the write before the leads', `${WAIT}, tap IOW, ground MP.E, ground MP.F`, /not been set/],
  ['a6.10', 'states.drq.output', 'a flip-flop that was never set', `${ARMED}, unground MP.E`, /not been set/],
  ['a6.10', 'states.intrq.output', 'not setting it again', `${ARMED}, tap IOW, unground MP.E, ground MP.E, unground MP.F`, /not been reset through `MP.F`/],
  ['a6.11', 'clock.pressed.level', 'IOR instead of IOW', 'address 00C4, press IOR, probe IC12.9', /`\/IOW` is not active/],
  ['a6.12', 'x5.stored.q0', 'data that is set but not written', PORT, /No write/],
  ['a6.12', 'x5.stored.q0', 'another value with the same bit', `${PORT}, data 0F, tap IOW`, /not X5/],
  ['a6.12', 'x5.cleared.q0', 'the reset before the write', `${PORT}, ground MP.M, unground MP.M, tap IOW`, /not been grounded since/],
  ['a6.13', 'once.high', 'a pulse started by the reset', `${MOTOR}, ground MP.M, unground MP.M`, /No write/],
  ['a6.13', 'once.time', 'a stopwatch run without a pulse', `${MOTOR}, stopwatch start, wait 3s, stopwatch stop`, /No write/],
  ['a6.13', 'once.time', 'two triggers', `${MOTOR}, stopwatch gate, tap IOW, tap IOW, wait 4s`, /retriggered/],
  ['a6.13', 'again.level', 'triggers too far apart', `${MOTOR}, tap IOW, wait 4s, tap IOW`, /not yet gone on/],
  ['a6.13', 'reset.level', 'a reset after the pulse', `${MOTOR}, tap IOW, wait 4s, ground MP.M`, /too late/],
  ['a6.14', 'oscillator.period', 'a value typed without the scope', 'install IC13', /not on any point/, '250'],
  ['a6.14', 'oscillator.amplitude', 'the supply voltage', scopeOn('IC13.6'), /does not reach/, '5'],
  ['a6.14', 'divider.mhz1.period', 'the stage before', scopeOn('IC10.5'), /IC10\.5/, '1000'],
  ['a6.14', 'divider.mhz2.period', 'half a period', scopeOn('IC10.5'), /half/, '250'],
];

// prettier-ignore
const RIGHT = [
  ['a6.1', 'dip14.ic5.volts', "the black lead on a socket's 0 V pin", 'power on, meter black IC5.7, meter red IC5.14'],
  ['a6.5', 'outputs.y1.y1', 'a read of any address in the block', 'install IC3, address 12C7, press IOR, probe IC3.14'],
  ['a6.9', 'gates.armed.reset', 'leads on the IC pins', 'ground IC8.38, ground IC7.10, probe IC6.13'],
  ['a6.10', 'states.reset.output', 'a reset that is already over', `${ARMED}, tap IOW, ground MP.M, unground MP.M`],
  ['a6.10', 'states.set.output', 'leads from before the IC went in', `ground MP.E, ground MP.F, ${WAIT}, tap IOW`],
  ['a6.12', 'x5.stored.q0', 'any upper digit, with the switches changed since', `${PORT}, data F5, tap IOW, data 00, address 0000`],
  ['a6.13', 'once.time', 'timing by hand', `${MOTOR}, tap IOW, stopwatch start, wait 3500ms, stopwatch stop`],
  ['a6.13', 'again.level', 'retriggering by hand', `${MOTOR}, tap IOW, wait 2s, tap IOW, wait 2s, tap IOW`],
  ['a6.14', 'divider.mhz1.period', 'the inverted output, in microseconds', scopeOn('IC10.8'), '1 µs'],
];

describe('a wrong way', () => {
  test.each(WRONG)('%s %s refuses %s, and says why', (id, cell, _, steps, miss, text) => {
    expect(verdict(id, cell, steps, text)).toEqual({
      right: false,
      miss: expect.stringMatching(miss),
    });
  });
});

describe('another right way', () => {
  test.each(RIGHT)('%s %s accepts %s', (id, cell, _, steps, text) => {
    expect(verdict(id, cell, steps, text)).toEqual({ right: true, miss: '' });
  });
});
