import { describe, expect, it } from 'vitest';
import type { Bench } from '$lib/bench/bench';
import { decodeTrack, encodeTrack, type Sector } from '$lib/floppy/sectors';
import { play } from '../support/script';
import { boot, peek, start } from './computer';

const BUFFER = 0xe400;
const LAYOUT = { encoding: 'mfm', gap4a: 80, gap1: 50, gap3: 54 } as const;

const SELECT_A = `
  LXI H,0
  DAD SP
  SHLD caller_stack
  CALL fdc_install
  MVI A,SELECT_A
  STA drive_select
  CALL disk_select`;

const pattern = (length: number) => Uint8Array.from({ length }, (_, at) => at * 7 + (at >> 8));

/** A computer with a diskette on which block 11 has one sector, number 3. */
function withSector(changes: Partial<Sector> = {}) {
  const bench = boot('disk A blank');
  const sector = { cylinder: 5, side: 1, sector: 3, sizeCode: 2, data: pattern(512), ...changes };
  bench.rack.drives.A.diskette!.setTrack(5, 1, encodeTrack([sector], LAYOUT));
  return bench;
}

/** Calls the driver for that sector as a command would, and returns the error or 'DONE'. */
function transfer(bench: Bench, routine: string) {
  const program = `${SELECT_A}
    CALL disk_restore
    MVI A,11
    CALL disk_seek
    MVI C,3
    LXI H,${BUFFER}
    CALL ${routine}
    CALL print_on_new_line
    DB ': DONE', CR, LF, '==>', EOS
    HLT`;
  return /: (.*)\n==>$/.exec(start(bench, program, '==>'))?.[1];
}

describe('the disk driver', () => {
  it('seeks a block and reads a sector of it', () => {
    const bench = withSector();
    expect(transfer(bench, 'disk_read_sector')).toBe('DONE');
    expect(peek(bench, BUFFER, 512)).toEqual([...pattern(512)]);
  });

  it('writes a sector, and its read-back leaves the memory alone', () => {
    const bench = withSector({ data: new Uint8Array(512) });
    const bytes = [...pattern(600)];
    bench.perform({ kind: 'poke', address: BUFFER, bytes });
    expect(transfer(bench, 'disk_write_sector')).toBe('DONE');
    expect(decodeTrack(bench.rack.drives.A.diskette!.track(5, 1))).toMatchObject([
      { data: pattern(512), dataCrcGood: true },
    ]);
    expect(peek(bench, BUFFER, 600)).toEqual(bytes);
  });

  it('lets the slow Restore end that a reset has started far from track 0', () => {
    const bench = withSector();
    const goInwards = `${SELECT_A}
      MVI B,39
      inwards: CALL disk_step_in
      DCR B
      JNZ inwards
      JMP prompt`;
    start(bench, goInwards, 'KMD > ');
    play('expect head A 39\nreset\nwait 500ms\nexpect head A 39', bench);
    expect(transfer(bench, 'disk_read_sector')).toBe('DONE');
  });

  it.each([
    ['SUCH-FEHLER', 'read', 'names another cylinder', { cylinder: 6 }],
    ['LESE-FEHLER', 'read', 'is missing', { sector: 4 }],
    ['LESE-FEHLER', 'read', 'has a bad CRC', { dataCrcGood: false }],
    ['LESE-FEHLER', 'read', 'is too short', { sizeCode: 1, data: pattern(256) }],
    ['SCHREIB-FEHLER', 'write', 'is missing', { sector: 4 }],
  ])('gives %s on a %s of a sector that %s', (error, direction, _, changes) => {
    expect(transfer(withSector(changes), `disk_${direction}_sector`)).toBe(error);
  });

  it('does not overrun the buffer with a sector that is too long', () => {
    const bench = withSector({ sizeCode: 3, data: pattern(1024) });
    const beyond = peek(bench, BUFFER + 512, 512);
    expect(transfer(bench, 'disk_read_sector')).toBe('LESE-FEHLER');
    expect(peek(bench, BUFFER + 512, 512)).toEqual(beyond);
  });

  it('notices by reading back that a write has spoilt the sector', () => {
    const bench = play('fault open cable.22', withSector());
    expect(transfer(bench, 'disk_write_sector')).toBe('SCHREIB-FEHLER');
  });
});
