// Simulated over wall time, while a processor moves bytes to or from a turning disc's pulses.
import assert from 'node:assert/strict';
import { Diskette } from '$lib/floppy/diskette';
import { formatDiskette } from '$lib/floppy/minidos';
import { decodeTrack } from '$lib/floppy/sectors';
import { SECOND } from '$lib/sim/time';
import { play } from '../../unit/support/script';
import { importFrom, secondsFor } from '../support/sampling';

const sectorsOn = (diskette) =>
  [...diskette.tracks()].map(({ cylinder, side, track }) => ({
    cylinder,
    side,
    sectors: decodeTrack(track).map((sector) => ({ ...sector, position: 0, end: 0 })),
  }));

/** From the key that starts FORMAT to its last message: 80 tracks written and verified. */
export async function ours() {
  const bench = play(`
    setup computer
    disk A blank
    power on
    wait 100ms
    type " "
    until "KMD >"
    type "F\\rF\\rA\\r"
    until "<SPACE>"`);
  const start = bench.now;
  const seconds = await secondsFor(() =>
    play('type " "\nuntil "DISKETTE FORMATIERT UND GEPRUEFT" within 200s', bench),
  );
  const formatted = new Diskette('expected');
  formatDiskette(formatted);
  assert.deepEqual(sectorsOn(bench.rack.drives.A.diskette), sectorsOn(formatted));
  return (bench.now - start) / SECOND / seconds;
}

const BBC_HERTZ = 2e6;
const SLICE = 100_000;
const LOADS = 6;
const SECTOR = 256;
const FILE_SIZE = 0x5000;
const TARGET = 0x2000;
const FINISHED = 0x70;

/** An Acorn DFS disc with the file $.F, which follows the two sectors of the catalogue. */
function discWith(file) {
  const disc = new Uint8Array(2 * SECTOR + file.length);
  const word = (value) => [value & 0xff, value >> 8];
  disc.set(Buffer.from('BENCH   F      $'));
  // One entry of 8 bytes, and 800 sectors. Then where to load and start, the length, and the sector.
  disc.set([0, 8, 0x03, 0x20, ...[TARGET, TARGET, file.length].flatMap(word), 0, 2], SECTOR + 4);
  disc.set(file, 2 * SECTOR);
  return disc;
}

/** A BBC B with an 8271 and without video or sound loads 20 KB several times. Typing is not timed. */
export async function peer(folder) {
  const { TestMachine } = await importFrom(folder, 'tests/test-machine.js');
  (await importFrom(folder, 'src/utils.js')).setNodeBasePath(folder);
  const machine = new TestMachine('B-DFS1.2');
  await machine.initialise();
  const file = Uint8Array.from({ length: FILE_SIZE }, (_, at) => 7 * at + (at >> 8));
  machine.loadDiscData(discWith(file));

  let [cycles, seconds] = [0, 0];
  for (let load = 1; load <= LOADS; load++) {
    await machine.runUntilInput();
    file.forEach((_, at) => machine.writebyte(TARGET + at, 0));
    await machine.type(`OSCLI"LOAD F":?${FINISHED}=${load}`);
    seconds += await secondsFor(() => {
      for (; machine.readbyte(FINISHED) !== load; cycles += SLICE) {
        assert(cycles < load * 30 * BBC_HERTZ, 'The file was not loaded');
        machine.processor.execute(SLICE);
      }
    });
    assert.deepEqual(
      file.map((_, at) => machine.readbyte(TARGET + at)),
      file,
    );
  }
  return cycles / BBC_HERTZ / seconds;
}
