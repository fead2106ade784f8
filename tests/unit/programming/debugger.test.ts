import { expect, test } from 'vitest';
import { check } from '$lib/asm';
import { Bench } from '$lib/bench/bench';
import { describeProcessor } from '$lib/bench/debugger';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { play } from '../support/script';

const COUNTER = 'ORG 0E000H\nMVI A,0\nloop: INR A\nSTA 0E800H\nJMP loop';

function launch(source, how = '', bench = play('setup computer\npower on\nwait 20ms')) {
  return play(`launch a.asm ${how}`, bench, { readFile: () => new TextEncoder().encode(source) });
}

function standing(bench, script = '') {
  const { status, standstill } = describeProcessor(play(script, bench).rack);
  return { status, ...standstill };
}

test('a step carries out one instruction and counts its T-states', () => {
  const bench = launch(COUNTER, 'held');
  expect(standing(bench)).toMatchObject({ status: 'stopped', address: 0xe000 });
  expect(standing(bench, 'debug step')).toMatchObject({ address: 0xe002, states: 7 });
  expect(standing(bench, 'debug step')).toMatchObject({ address: 0xe003, states: 4, a: 1 });
});

test('a breakpoint stops each round, also after a snapshot and with the shortcuts off', () => {
  const bench = play('debug break E002\ndebug run', launch(COUNTER, 'held'));
  for (const copy of [restoreBench(saveBench(bench)), bench]) {
    expect(standing(copy, 'wait 10ms')).toMatchObject({ status: 'stopped', a: 0 });
    expect(standing(copy, 'debug run\ndebug run')).toMatchObject({ a: 2, states: 27 });
  }
  const slow = play('setup computer\npower on\ndebug break E002', new Bench({ shortcuts: false }));
  expect(standing(launch(COUNTER, '', slow), 'wait 10ms\ndebug run').a).toBe(1);
});

test('the rest of the bench goes on while the processor is stopped', () => {
  const bench = launch('ORG 0E000H\nMVI A,1\nOUT 0C4H\nJMP $');
  const script = 'debug stop\nexpect motor A on\nwait 4s\nexpect motor A off';
  expect(standing(bench, script)).toMatchObject({ status: 'stopped', address: 0xe004 });
});

test('a launch frees a processor that the wait flip-flop holds', () => {
  const bench = launch('ORG 0E000H\nOUT 0C8H\nHLT');
  expect(standing(bench)).toMatchObject({ status: 'waiting', address: 0xe002 });
  launch('ORG 0E000H\nNOP\nHLT', '', bench);
  expect(standing(bench)).toMatchObject({ status: 'halted', address: 0xe001 });
});

test('a step into an interrupt stops at its vector', () => {
  const source = 'ORG 0E000H\nMVI A,0D8H\nOUT 0C0H\nMVI A,0EH\nSIM\nEI\nNOP\nNOP';
  expect(standing(launch(source, 'held'), 'debug step\n'.repeat(6)).address).toBe(0x2c);
});

test('a reset ends a stop, and a refused launch stops nothing', () => {
  const bench = play('debug stop\nreset', launch(COUNTER));
  expect(() => launch('ORG 8000H\nHLT', '', bench)).toThrow('no RAM at 8000');
  expect(standing(bench).status).toBe('running');
  expect(() => play('power off\ndebug step', bench)).toThrow('power on');
});

test('a fault in the source is placed and explained in German too', () => {
  const [number, operands] = check('  OUT C4H\n  MVI B').complaints;
  expect(number).toMatchObject({ line: 1, column: 7, length: 3 });
  expect(number.message.de).toContain('0C4H');
  expect(operands.message.de).toContain('MVI A,12H');
});
