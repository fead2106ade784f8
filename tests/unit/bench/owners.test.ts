// What owners bring: diskettes for the box, ROM dumps and tapes.
import { describe, expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { readIntelHex, writeIntelHex } from '$lib/bench/files/intel-hex';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { firmware } from '$lib/firmware';
import { readFile } from '$lib/floppy/minidos';
import { play, printed } from '../support/script';

const BOOT = 'power on\nwait 100ms\ntype " "\nuntil "KMD >"';
const withFiles = (files) => ({
  readFile: (name) => Buffer.from(files[name]),
  writeFile: (name, bytes) => (files[name] = bytes),
});
const labels = (bench) => situationOf(bench).box.map(({ id, label }) => `${id} ${label}`.trim());

describe('the diskette box', () => {
  const program = {
    name: 'p.asm',
    bytes: Buffer.from('org 0E000h\ndb 1,2\norg 0E1FFh\ndb 3'),
    address: null,
  };
  const filled = () => {
    const bench = new Bench();
    bench.perform({ kind: 'box-new', formatted: true });
    bench.perform({ kind: 'box-add-file', id: '1', file: program, name: 'P', replace: false });
    return bench;
  };

  test('takes a program with its gaps filled, and a drive then shows it', () => {
    const bench = play('disk A insert 1', filled());
    expect([...readFile(bench.box.get('1'), 'P').subarray(0, 3)]).toEqual([1, 2, 0xff]);
    expect(situationOf(bench).drives.A.directory).toMatchObject({
      freeBlocks: 78,
      files: [{ name: 'P', start: 0xe000, length: 0x200 }],
    });
  });

  test("gives a file's pages the checksums that the same bytes have in memory", () => {
    const bench = play('setup computer\npower on\nhalt on\ndisk A insert 1', filled());
    const bytes = readFile(bench.box.get('1'), 'P');
    bench.perform({ kind: 'poke', address: 0xe400, bytes: [...bytes] });
    const { memory, drives } = situationOf(bench);
    expect(memory.slice(0xe4, 0xe6)).toEqual(drives.A.directory.files[0].pages);
    expect(memory[0xe4]).not.toBe(memory[0xe5]);
  });

  test('makes copies that go their own way', () => {
    const bench = filled();
    bench.perform({ kind: 'box-label', id: '1', label: '  Mine\n' });
    bench.perform({ kind: 'box-protect', id: '1', on: true });
    bench.perform({ kind: 'box-copy', id: '1' });
    const add = (id) =>
      bench.perform({ kind: 'box-add-file', id, file: program, name: 'Q', replace: false });
    add('2');
    expect(() => add('1')).toThrow(/protect/);
    expect(labels(bench)).toEqual(['1 Mine', '2 Mine']);
    expect(() => readFile(bench.box.get('1'), 'Q')).toThrow();
  });

  test('takes a deleted diskette out of its drive, and gives it back whole', () => {
    const bench = play('disk A insert 1', filled());
    bench.perform({ kind: 'box-delete', id: '1' });
    bench.perform({ kind: 'box-new', formatted: false });
    expect([labels(bench), bench.rack.drives.A.diskette]).toEqual([['2'], null]);
    bench.perform({ kind: 'box-undelete', id: '1' });
    expect(readFile(bench.box.get('1'), 'P')).toHaveLength(0x200);
  });

  test('is unchanged by a foreign file, and warns of a short image', () => {
    const bench = new Bench();
    const bring = (name, bytes) => bench.perform({ kind: 'box-import', name, bytes });
    expect(() => bring('a.img', Buffer.from('%PDF-1.7\n'))).toThrow(/^a\.img: /);
    expect(labels(bench)).toEqual([]);
    expect(bring('short.img', new Uint8Array(8192))[0].de).toMatch(/^short\.img: /);
    expect(labels(bench)).toEqual(['1 short']);
  });
});

describe("an owner's ROM", () => {
  // LXI SP,0000 / MVI A,77 / STA E000 / HLT
  const dump = Uint8Array.of(0x31, 0, 0, 0x3e, 0x77, 0x32, 0x00, 0xe0, 0x76);
  const host = withFiles({
    'a.bin': dump,
    'a.hex': writeIntelHex(0x6000, dump),
    'big.bin': new Uint8Array(0x8001),
  });
  const computer = (script) => play(`setup computer\n${script}`, undefined, host);

  test('runs in place of all our firmware, also after the bench is restored', () => {
    const bench = restoreBench(structuredClone(saveBench(computer('rom a.bin'))));
    expect(printed('power on\nwait 20ms\nprint memory E000\nprint memory 4000', bench)).toEqual([
      '77',
      'FF',
    ]);
    play(`power off\nrom ours\n${BOOT}`, bench);
  });

  test('further up gets a card of its own beside our firmware', () => {
    const bench = computer('rom a.hex\nexpect memory 6003 3E 77');
    expect(bench.rack.rom.subarray(0, firmware.length)).toEqual(firmware);
  });

  test.each([
    ['rom big.bin', '32 KB'],
    ['plug ram 6000\nrom a.hex', 'RAM card'],
  ])('is refused after "%s"', (script, cause) => {
    expect(() => computer(script)).toThrow(cause);
  });
});

describe('a cassette', () => {
  const MODE = 'address FF\ndata CF\ntap IOW\ndata 25\ntap IOW\naddress FE';

  test('records what is written to port FE, and plays it back there', () => {
    const script = `setup bench\nplug cassette\n${MODE}\ntape blank\ntape record\ndata 3A\ntap IOW\nwait 20ms
      tape rewind\ntape play\nwait 1s\ndata 00\npress IOR\nprint display`;
    expect(printed(script)).toEqual(['3A']);
  });

  test('is any Intel HEX file, and nothing else', () => {
    const files = { 'in.hex': '\ufeff:02e000003e12ce\n\n:00000001ff', 'song.mp3': 'ID3' };
    play('tape load in.hex\ntape save out.hex', undefined, withFiles(files));
    expect(Buffer.from(files['out.hex']).toString()).toBe(':02E000003E12CE\r\n:00000001FF\r\n');
    expect(() => play('tape load song.mp3', undefined, withFiles(files))).toThrow(
      'not an Intel HEX record',
    );
  });
});

test('Intel HEX is read back as it was written', () => {
  const bytes = Uint8Array.from({ length: 40 }, (_, index) => index * 7);
  const blocks = readIntelHex('x', writeIntelHex(0xffd8, bytes).replaceAll('\r', ''));
  expect([blocks[0].address, blocks.flatMap((block) => [...block.bytes])]).toEqual([
    0xffd8,
    [...bytes],
  ]);
});

describe('pasted text', () => {
  test('loses no key, though the screen is cleared on the way', () => {
    play(`setup computer\n${BOOT}\npaste "F\\rF\\rB\\r"\nuntil "DISKETTE IN LAUFWERK \\"B\\""`);
  });

  test('is stopped by ESC', () => {
    const bench = play(`setup computer\n${BOOT}`);
    bench.perform({ kind: 'paste', text: 'H\r'.repeat(500) });
    play('keys "\\e"', bench);
    expect(bench.now).toBeLessThan(10e9);
  });
});
