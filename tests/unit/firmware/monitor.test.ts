import { describe, expect, it } from 'vitest';
import { screenText } from '$lib/bench/script/readings';
import { play } from '../support/script';
import { answer, bells, boot, lastLines, peek, run, start } from './computer';
import { converse, monitor } from './dialogue';

const HELP_LIST = (
  ' ASSEMBLER, BREAKPOINT, DISASSEMBLER, GO, HELP, IN, LOAD TAPE, MEMORY, NEXT INSTRUCTION,' +
  ' OUT, PRINT, REGISTER, SAVE, TRACE INTERVAL'
).split(',');

describe('start-up', () => {
  it('says whose firmware it is and lists the commands', () => {
    const bench = play('setup computer\npower on');
    expect(answer(bench, ' ', 'ORIGINAL ROM').split('\n')).toEqual([
      '',
      'MFA-LAB-MONITOR',
      'EIGENE FIRMWARE VON MFA LAB, KEIN ORIGINAL-ROM',
      "MFA LAB'S OWN FIRMWARE, NOT AN ORIGINAL ROM",
    ]);
    expect(lastLines(play('until "KMD > "', bench), 16)).toEqual([...HELP_LIST, '', 'KMD >']);
  });

  it('stays silent for every key but Space', () => {
    const bench = play('setup computer\npower on\nwait 10ms');
    for (let code = 0; code < 0x80; code++) {
      if (code !== 0x20) play(`keys "\\x${code.toString(16).padStart(2, '0')}"\nwait 70ms`, bench);
    }
    expect(peek(play('wait 300ms', bench), 0xfcde, 1)).toEqual([0]);
    expect(answer(bench, ' ', 'ORIGINAL ROM')).toContain('MFA-LAB-MONITOR');
  });

  it('needs no Space after a reset, which keeps the vectors and restores the hooks', () => {
    const bench = boot();
    const hooks = peek(bench, 0xfc80, 12);
    play('poke FC83 C9 00 00\npoke FC8C C3 34 12\nreset\nwait 500ms', bench);
    expect(lastLines(bench, 3)).toEqual([' *** RESET ***', '', 'KMD >']);
    expect(peek(bench, 0xfc80, 15)).toEqual([...hooks, 0xc3, 0x34, 0x12]);
  });

  it('starts cold once FCDE has been cleared', () => {
    const bench = play('expect memory FCDE 5A\npoke FCDE 00\nreset\nwait 500ms', boot());
    expect(screenText(bench)).not.toContain('RESET');
    expect(answer(bench, ' ', 'MFA-LAB-MONITOR')).not.toContain('KMD');
  });

  it('waits for Space after a TRAP', () => {
    const bench = play('fault short bus.13a bus.1a\nfault clear', boot());
    expect(answer(bench, ' ', 'KMD > ')).toBe('\n *** MONITOR RESTART ***\n\nKMD >');
  });
});

describe('the prompt', () => {
  it.each(['H\r', 'h '])('completes and runs the command typed as %j', (keys) => {
    expect(converse(monitor(), keys)).toEqual([...HELP_LIST, '', 'KMD >']);
  });

  it('rings and asks again on the same line for an unknown letter', () => {
    const bench = monitor();
    expect(converse(bench, 'Z\r')).toEqual(['KMD >']);
    expect(bells(bench)).toBe(1);
  });

  it.each([
    ['rings for a wrong character and drops it', '7R', 1],
    ['rings for a surplus letter and drops it', 'RX', 1],
    ['rings for BS and drops it', 'R\b', 1],
    ['lets DEL take back a letter, and no more', 'F\x7f\x7fR', 0],
  ])('%s', (_, keys, rung) => {
    const bench = monitor();
    expect(converse(bench, `${keys}\r`)[0]).toBe('REGISTER');
    expect(bells(bench)).toBe(rung);
  });

  it('drops what was typed at ESC', () => {
    const bench = monitor();
    expect(converse(bench, 'F\x1b\r')).toEqual(['F', '', 'KMD >', '', 'KMD+>']);
    expect(bells(bench)).toBe(1);
  });
});

describe('the entry points', () => {
  const bench = boot();
  const LOAD_REGISTERS =
    'LXI H,0C341H\nPUSH H\nPOP PSW\nLXI B,1202H\nLXI D,3456H\nLXI H,0789AH\nLXI SP,0F000H';
  const SAVED = [0x41, 0xc3, 0x02, 0x12, 0x56, 0x34, 0x9a, 0x78];

  it.each([
    ['52H', 'C'],
    ["55H\nDB 'X'", 'X'],
    ['58H', 'C3'],
    ['5BH', '789A'],
    ['5EH', '11000011'],
    ['61H', '195'],
    ['64H', '195'],
    ['67H', ' '],
    ["6DH\nDB 'TEXT',0", 'TEXT'],
    ['70H', '\n'],
    ["73H\nDB 'TEXT',0", '\nTEXT'],
  ])('CALL %j prints %j and keeps the registers', (call, text) => {
    const printed = run(bench, `${LOAD_REGISTERS}\nCALL ${call}\nCALL 55H\nDB '<'\nRST 1`);
    expect(printed).toBe(`${text}<\n *** USER ***`);
    expect(peek(bench, 0xfccf, 8)).toEqual(SAVED);
  });

  it.each([
    [0, '00 07 .D .K 7F FF'],
    [1, '00000000 00000111 01100100 01001011 01111111 11111111'],
    [2, '  0   7 100  75 127 255'],
    [3, '00 07 64 4B 7F FF'],
  ])('0064 prints in format %i', (format, text) => {
    const calls = [0, 7, 100, 75, 127, 255].map((byte) => `MVI A,${byte}\nCALL 64H\nCALL 67H`);
    expect(run(bench, `MVI C,${format}\n${calls.join('\n')}\nJMP 40H`)).toBe(text);
  });

  it('006A leaves HL after the text', () => {
    const program = "LXI H,texts\nCALL 6AH\nCALL 6AH\nJMP 40H\ntexts: DB 'ONE',0,'TWO',0";
    expect(run(bench, program)).toBe('ONETWO');
  });

  it('0043 gives a key as it was typed, without echo', () => {
    start(bench, "CALL 73H\nDB 'KEY?',0\nCALL 43H\nCALL 58H\nJMP 40H", 'KEY?');
    expect(answer(bench, 'k', 'KMD > ')).toContain('KEY?6B\n');
  });

  it('send their output through the hook at FC83', () => {
    const program = `
              LHLD 0FC84H
              SHLD onward + 1
              LXI H,next_letter
              SHLD 0FC84H
              CALL 6DH
              DB 'HAL',0
              RST 0
      next_letter: INR A
      onward: JMP 0`;
    expect(run(bench, program)).toBe('IBM\n *** RESET ***');
  });
});

describe('the restarts', () => {
  const bench = boot();

  it.each([
    [1, 'USER'],
    [7, 'PROGRAMM ABORT'],
  ])('RST %i saves PC and SP and says %s', (restart, text) => {
    const program = `LXI SP,0F123H\nJMP 0E100H\nORG 0E100H\nRST ${restart}`;
    expect(run(bench, program)).toBe(`\n *** ${text} ***`);
    expect(peek(bench, 0xfcd7, 4)).toEqual([0x01, 0xe1, 0x23, 0xf1]);
  });

  it('bring back a program that has lost its stack and run into empty memory', () => {
    expect(run(bench, 'LXI SP,8000H\nJMP 9000H')).toContain('PROGRAMM ABORT');
  });

  it.each([
    ['10H', '0FC8CH'],
    ['18H', '0FC8FH'],
    ['28H', '0FC92H'],
    ['2CH', '0FC95H'],
    ['30H', '0FC98H'],
    ['34H', '0FC9BH'],
    ['3CH', '0FC9EH'],
  ])('lead from %s to the vector at %s', (restart, vector) => {
    const program = `JMP ${restart}\nhandler: CALL 55H\nDB '!'\nJMP 40H\nORG ${vector}\nJMP handler`;
    play(`poke FC8C ${'FF '.repeat(21)}`, bench);
    expect(run(bench, program)).toBe('!');
  });
});
