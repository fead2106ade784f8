import { describe, expect, it } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { parseScript } from '$lib/bench/script/parse';
import { ScriptRunner } from '$lib/bench/script/run';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { angleAt } from '$lib/bench/surface';
import { blanksOf } from '$lib/floppy/format/survey-track';
import { formatDiskette } from '$lib/floppy/minidos';
import { decodeTrack } from '$lib/floppy/sectors';
import { TrackedBox } from '$lib/store/diskette-changes';
import { SurfaceDesk } from '$lib/ui/worker/desks/surface-desk';

function play(bench, ...lines) {
  new ScriptRunner(bench).run(parseScript(lines.join('\n')));
  return bench;
}
const formatted = (...lines) => play(new Bench(), 'disk A formatted', ...lines);
const turning = (...lines) =>
  play(new Bench(), 'setup bench', 'disk A blank', 'address 00C4', 'data 01', 'tap IOW', ...lines);
const badSectors = (diskette, cylinder, side) =>
  decodeTrack(diskette.track(cylinder, side))
    .filter(({ dataCrcGood }) => !dataCrcGood)
    .map(({ sector }) => sector);

const MAGNET = 'magnet A side 1 track 10 angle 135';
const SCRATCH = 'scratch A side 0 track 10 angle 27';

describe('the spindle', () => {
  it('gives index pulses as much sooner as it is faster, also after a restore', () => {
    const bench = turning('spindle A 110', 'wait 400ms');
    const restored = restoreBench(saveBench(bench), { box: bench.box });
    play(restored, 'expect period cable.8 181.8ms ~0.1ms');
    expect(situationOf(restored).drives.A.mechanism.rpm).toBe(330);
  });

  it('refuses a speed beyond its trimmer', () => {
    expect(() => play(new Bench(), 'spindle A 116')).toThrow('85 to 115');
  });

  it('is described once while it turns steadily, and its angle follows from that', () => {
    const bench = turning('spindle A 93', 'wait 400ms');
    const { mechanism } = situationOf(bench).drives.A;
    play(bench, 'wait 333ms');
    expect(situationOf(bench).drives.A.mechanism).toEqual(mechanism);
    expect(angleAt(mechanism, bench.now)).toBeCloseTo(bench.rack.drives.A.angle, 6);
  });
});

describe('a magnet', () => {
  it('wipes both sides of a protected diskette nearby, until they are written again', () => {
    const diskette = formatted('disk A protect', MAGNET).box.take('1');
    expect([0, 1].map((side) => badSectors(diskette, 12, side))).toEqual([[6], [6]]);
    expect(badSectors(diskette, 16, 1)).toEqual([]);
    diskette.writeProtected = false;
    formatDiskette(diskette);
    expect(badSectors(diskette, 10, 1)).toEqual([]);
  });

  it('reaches across the index', () => {
    const diskette = formatted('magnet A side 0 track 0 angle 0').box.take('1');
    expect(blanksOf(diskette.track(0, 0))).toHaveLength(2);
  });

  it('spares the original if it is to use a copy', () => {
    const { box, rack } = formatted(`${MAGNET} copy`);
    expect(badSectors(box.take('1'), 10, 1)).toEqual([]);
    expect(badSectors(rack.drives.A.diskette, 10, 1)).toEqual([6]);
    expect(rack.drives.A.leverClosed).toBe(true);
  });

  it('needs a diskette, a place on it, and for a copy a drive at rest', () => {
    expect(() => play(new Bench(), MAGNET)).toThrow('no diskette in drive A');
    expect(() => parseScript('magnet A side 0 track 42 angle 0')).toThrow('0 to 41');
    expect(() => turning(`${MAGNET} copy`)).toThrow('Drive A is running');
  });
});

describe('a scratch', () => {
  it('spoils one side for good, but a copy can be formatted', () => {
    const bench = formatted(SCRATCH);
    bench.perform({ kind: 'box-copy', id: '1' });
    bench.box.all.forEach(formatDiskette);
    expect(bench.box.all.map((diskette) => badSectors(diskette, 10, 0))).toEqual([[1], []]);
    expect(badSectors(bench.box.take('1'), 10, 1)).toEqual([]);
  });

  it('is stored with the diskette, and a row without any still loads', () => {
    const tracked = new TrackedBox({
      diskettes: [{ id: '1', label: '', writeProtected: false }],
      tracks: [],
    });
    play(new Bench({ box: tracked.box }), 'disk A insert 1', SCRATCH);
    const loaded = new TrackedBox(structuredClone(tracked.changes())).box.take('1');
    formatDiskette(loaded);
    expect(badSectors(loaded, 10, 0)).toEqual([1]);
  });

  it('keeps a blank diskette from being handed out as new', () => {
    const bench = play(new Bench(), 'disk A blank', SCRATCH, 'disk A eject', 'disk A blank');
    expect(bench.rack.drives.A.diskette.scratches).toEqual([]);
  });
});

describe('the surface desk', () => {
  it('hands over a side in portions, and after that only what has changed', () => {
    const bench = formatted();
    const desk = new SurfaceDesk(() => bench);
    const known = [];
    const fetch = () => {
      const { changed, more } = desk.news('A', 0, known);
      changed.forEach((track, cylinder) => (known[cylinder] = track?.edition));
      return { cylinders: [...changed.keys()], more };
    };
    expect(fetch().more).toBe(true);
    while (fetch().more);
    expect(known).toHaveLength(40);
    expect(fetch().cylinders).toEqual([]);
    play(bench, SCRATCH);
    expect([...fetch().cylinders, ...fetch().cylinders]).toEqual([8, 9, 10, 11, 12]);
    play(bench, 'disk A eject');
    expect(fetch().cylinders).toHaveLength(40);
    expect(known.filter(Boolean)).toEqual([]);
  });
});
