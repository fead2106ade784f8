import { describe, expect, it } from 'vitest';
import { writeImage } from '$lib/floppy/images';
import { layOut } from '$lib/floppy/images/lay-out';
import { decodeTrack } from '$lib/floppy/sectors';
import { TURN } from '$lib/floppy/track';
import { ControllerRig } from '../controller-rig';
import { jittered, stretched } from '../fixtures';
import {
  ascii,
  cellsOf,
  disketteWith,
  dskOf,
  english,
  hfeOf,
  imdOf,
  linesOf,
  linesOn,
  ODD_TRACKS,
  read,
  td0Of,
  track,
} from './builders';

const containing = (...texts) => texts.map((text) => expect.stringContaining(text));
const small = (cylinder, changes) => track(cylinder, 0, { count: 1, sizeCode: 0, changes });
const range = (length) => Array.from({ length }, (_, index) => index);

describe('a diskette with FM, tight tracks, flaws and odd IDs', () => {
  const exported = (format) => () => {
    const { bytes, losses } = writeImage(disketteWith(ODD_TRACKS), format);
    expect(losses).toEqual([]);
    return bytes;
  };

  it.each([
    ['imd', 'with all maps', () => imdOf(ODD_TRACKS)],
    ['imd', 'from a 360 rpm drive', () => imdOf(ODD_TRACKS.map((at) => ({ ...at, rate: 300 })))],
    ['imd', 'padded with Ctrl-Z', () => [...imdOf(ODD_TRACKS), 0x1a, 0x1a]],
    ['imd', 'of our own', exported('imd')],
    ['hfe', 'of our own', exported('hfe')],
    ['dsk', 'extended', () => dskOf(ODD_TRACKS)],
    ['td0', 'uncompressed', () => td0Of(ODD_TRACKS)],
    ['td0', 'with LZW', () => td0Of(ODD_TRACKS, { compression: 'lzw' })],
    ['td0', 'with LZHUF', () => td0Of(ODD_TRACKS, { compression: 'lzhuf' })],
  ])('comes whole out of %s %s', (format, _, make) => {
    const image = read(make());
    expect(image).toMatchObject({ format, warnings: [], complete: true });
    expect(linesOn(image.diskette)).toEqual(linesOf(ODD_TRACKS));
  });
});

describe('through the real controller', () => {
  it.each(['imd', 'hfe'])('a tight FM track from %s is read', (format) => {
    const { diskette } = read(writeImage(disketteWith(ODD_TRACKS), format).bytes);
    const rig = ControllerRig.create({ diskette, encoding: 'fm' });
    for (const { sector, data } of ODD_TRACKS[0].sectors.filter((_, index) => index % 4 === 1)) {
      expect(rig.readSector(sector)).toEqual({ data, status: 0 });
    }
  });

  it('a damaged track gives the status of each flaw', () => {
    const changes = [
      { deleted: true },
      { dataCrcGood: false },
      { data: null },
      { idCrcGood: false },
    ];
    const damaged = track(0, 0, { changes });
    const rig = ControllerRig.create({ diskette: read(dskOf([damaged])).diskette });
    const results = [1, 2, 3, 4, 5].map((sector) => rig.readSector(sector));
    expect(results.map(({ status }) => status)).toEqual([0x20, 0x08, 0x10, 0x18, 0]);
    expect(results[1].data).toEqual(damaged.sectors[1].data);
  });

  it('eleven sectors of 512 bytes are read, which need shorter cells', () => {
    const full = track(0, 0, { count: 11 });
    const rig = ControllerRig.create({ diskette: read(imdOf([full])).diskette });
    expect(rig.readSector(11)).toEqual({ data: full.sectors[10].data, status: 0 });
  });
});

describe('the reach of the drive', () => {
  it('takes every second cylinder of a double-stepped dump', () => {
    const dump = range(80).map((cylinder) => ({ ...small(cylinder >> 1), cylinder }));
    const { diskette, warnings, complete } = read(imdOf(dump));
    expect(linesOn(diskette)).toEqual(linesOf(range(40).map((cylinder) => small(cylinder))));
    expect([english(warnings), complete]).toEqual([containing('every second cylinder'), true]);
  });

  it.each([
    ['beyond cylinder 41', [small(0), small(43)]],
    ['500 kbit/s', [small(0), { ...small(1), rate: 500 }]],
    ['more than once', [small(0), small(0, [{ sector: 2 }])]],
  ])('leaves out a track and says "%s"', (warning, tracks) => {
    const { diskette, warnings, complete } = read(imdOf(tracks));
    expect(linesOn(diskette)).toEqual(linesOf([small(0)]));
    expect([english(warnings), complete]).toEqual([containing(warning), false]);
  });

  it('keeps what fits of an overfull track', () => {
    const { diskette, warnings } = read(imdOf([small(0), track(1, 0, { count: 13 })]));
    expect(linesOn(diskette)).toEqual(linesOf([small(0), track(1, 0, { count: 11 })]));
    expect(english(warnings)).toEqual(containing('do not fit'));
  });

  it('warns of sectors that are too large for the controller', () => {
    const { warnings } = read(imdOf([track(0, 0, { count: 1, sizeCode: 5 })]));
    expect(english(warnings)).toEqual(containing('more than 1024 bytes'));
  });

  it.each([
    ['80-track', imdOf(range(80).map((cylinder) => small(cylinder)))],
    ['high-density', imdOf([{ ...small(0), rate: 500 }])],
    ['high-density', td0Of([small(0)], { density: 2 })],
    ['high-density', dskOf([track(0, 0, { count: 18 })])],
    ['high-density', hfeOf([cellsOf(layOut([track(0, 0)]))], { rate: 500 })],
  ])('ends at a diskette that is %s (%#)', (cause, bytes) => {
    expect(() => read(bytes)).toThrow(cause);
  });
});

describe('IMD', () => {
  it('keeps its comment in any code page', () => {
    const { diskette, comment } = read(imdOf([small(0)]));
    expect(read(writeImage(diskette, 'imd', comment).bytes).comment).toBe('Gr\x81n');
  });

  it('brings FM and MFM, and several sizes, onto one track, and says what it cannot take back', () => {
    const runs = [
      track(0, 0, { encoding: 'fm', count: 2, sizeCode: 0 }),
      track(0, 0, { count: 4, changes: [{ sizeCode: 1 }] }),
    ];
    const { diskette } = read(imdOf(runs));
    expect(linesOn(diskette)).toEqual(linesOf(runs));
    expect(linesOn(read(writeImage(diskette, 'hfe').bytes).diskette)).toEqual(linesOf(runs));

    const { bytes, losses } = writeImage(diskette, 'imd');
    expect(english(losses)).toEqual(containing('mixes FM and MFM', 'mixes sector sizes'));
    expect(linesOn(read(bytes).diskette)).toEqual(linesOf(runs).slice(3));
  });
});

describe('DSK', () => {
  it('is read in its plain form', () => {
    const tracks = [track(0, 0), track(0, 1)];
    expect(linesOn(read(dskOf(tracks, { extended: false })).diskette)).toEqual(linesOf(tracks));
  });

  it('gives the first reading of a weak sector, and a CRC error for a partial one', () => {
    const readings = new Uint8Array(1024).fill(1, 0, 512);
    const changes = [{ data: readings }, { data: new Uint8Array(100) }];
    const { diskette, warnings } = read(dskOf([track(0, 0, { changes })]));
    const [weak, partial] = decodeTrack(diskette.track(0, 0));
    expect([weak.data, partial.dataCrcGood]).toEqual([readings.slice(0, 512), false]);
    expect(english(warnings)).toEqual(containing('changes with every reading', 'only a part'));
  });
});

describe('TD0', () => {
  const bytesOf = (text) => Uint8Array.from(ascii(text));

  it('unpacks repeated pairs and fragments, and gives its comment', () => {
    const changes = [
      { data: bytesOf('ab'.repeat(64)), block: [1, 64, 0, ...ascii('ab')] },
      {
        data: bytesOf(`xyzz${'ab'.repeat(60)}1234`),
        block: [2, 0, 4, ...ascii('xyzz'), 1, 60, ...ascii('ab'), 2, 1, ...ascii('1234')],
      },
    ];
    const tracks = [track(0, 0, { sizeCode: 0, changes })];
    const { diskette, comment } = read(td0Of(tracks));
    expect([linesOn(diskette), comment]).toEqual([linesOf(tracks), 'one\r\ntwo']);
  });

  it('fills skipped sectors, and leaves out repeats and data without an ID', () => {
    const odd = track(0, 0, { count: 3, changes: [{}, { flags: 0x10 }, { flags: 0x40 }] });
    odd.sectors.push(odd.sectors[0]);
    const { diskette, warnings } = read(td0Of([odd]));
    const expected = track(0, 0, {
      count: 2,
      changes: [{}, { data: bytesOf('\xe5'.repeat(512)) }],
    });
    expect(linesOn(diskette)).toEqual(linesOf([expected]));
    expect(english(warnings)).toEqual(containing('skipped', 'without an ID'));
  });
});

describe('HFE', () => {
  const mfm = track(0, 0);
  const fm = track(0, 0, { encoding: 'fm', sizeCode: 1 });

  it.each([
    [300, mfm, 2000],
    [500, mfm, 1000],
    [125, fm, 4000],
    [253, fm, 2000],
  ])('is read at %i kbit/s', (rate, expected, cellTime) => {
    const { diskette } = read(hfeOf([cellsOf(layOut([expected]), cellTime)], { rate }));
    expect(linesOn(diskette)).toEqual(linesOf([expected]));
  });

  it('follows the commands of version 3', () => {
    const cells = cellsOf(layOut([mfm]));
    const [nop, index, cellTime, skip] = [0x0f, 0x8f, 0x4f, 0xcf];
    const halves = (byte) => [skip, 0x20, byte << 4, skip, 0x20, byte & 0xf0];
    const bytes = [
      ...[cellTime, 0x12, ...cells.subarray(6000), index, nop],
      ...[...cells.subarray(0, 500), ...halves(cells[500]), ...cells.subarray(501, 6000)],
    ];
    const { diskette } = read(hfeOf([bytes], { rate: 200, signature: 'HXCHFEV3' }));
    expect(linesOn(diskette)).toEqual(linesOf([mfm]));
  });

  it.each([0.97, 1.03])('takes a track with jitter at %f times its length', (factor) => {
    const diskette = disketteWith([track(0, 1)]);
    diskette.setTrack(0, 0, jittered(stretched(layOut([mfm]), factor), 300, 1));
    const { bytes, losses } = writeImage(diskette, 'hfe');
    expect(linesOn(read(bytes).diskette)).toEqual(linesOf([mfm, track(0, 1)]));
    expect(losses).toEqual([]);
  });

  it('says so if a sector across the index does not survive a longer other side', () => {
    const diskette = disketteWith([]);
    diskette.setTrack(
      0,
      0,
      layOut([mfm])
        .map((at) => (at + TURN / 2) % TURN)
        .sort(),
    );
    const fast = Uint32Array.from({ length: 51_000 }, (_, index) => index * 3920);
    diskette.setTrack(0, 1, fast);
    expect(english(writeImage(diskette, 'hfe').losses)).toEqual(containing('read differently'));
  });

  it('keeps blank tracks blank, bad ID CRCs bad and the diskette protected', () => {
    const tracks = [track(3, 1, { changes: [{ idCrcGood: false }] })];
    const original = Object.assign(disketteWith(tracks), { writeProtected: true });
    const { diskette } = read(writeImage(original, 'hfe').bytes);
    expect([[...diskette.tracks()].length, diskette.writeProtected]).toEqual([1, true]);
    expect(linesOn(diskette)).toEqual(linesOf(tracks));
  });
});
