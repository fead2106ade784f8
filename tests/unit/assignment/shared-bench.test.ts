import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FREE_BENCH } from '$content/fdc/free-bench';
import { mix } from '$lib/bench/checksum';
import { directoryOf } from '$lib/bench/contents';
import { DisketteBox } from '$lib/bench/diskette-box';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { fromBase64, toBase64 } from '$lib/store/files/bench-bytes';
import {
  readBenchCode,
  readBenchFile,
  UNPACKED_LIMIT,
  writeBenchCode,
  writeBenchFile,
} from '$lib/store/files/bench-code';
import { parcelOf, unwrapParcel } from '$lib/store/files/bench-parcel';
import { play } from '../support/script';

const codeOf = (bench, withRom = false) => writeBenchCode(parcelOf(bench), ['board'], withRom);
function open(code, box = new DisketteBox()) {
  return restoreBench(unwrapParcel(readBenchCode(code), box), { box });
}
const seal = (packed) => `1.${(packed.reduce(mix, 1) >>> 0).toString(36)}.${toBase64(packed)}`;
function altered(code, change) {
  const contents = JSON.parse(strFromU8(inflateSync(fromBase64(code.split('.')[2]))));
  change(contents);
  return seal(deflateSync(strToU8(JSON.stringify(contents))));
}

describe('a shared bench', { timeout: 60_000 }, () => {
  const small = codeOf(play('setup bench\nfault dead IC2\nconceal on\npower on\nprobe IC2.6'));

  it('arrives as it stands, with its RAM, in a link that fits in a mail', () => {
    const bench = play(FREE_BENCH);
    bench.perform({ kind: 'poke', address: 0xe000, bytes: [1, 2, 3] });
    bench.perform({ kind: 'analyser-preset', preset: 'clocks' });
    const code = codeOf(bench);
    expect(code.length).toBeLessThan(3900);
    expect(saveBench(open(code))).toEqual(saveBench(bench));
  });

  it('brings a regular diskette in few characters, and a scratched track as it is', () => {
    const bench = play('setup computer\npower on');
    bench.perform({ kind: 'disk-formatted', drive: 'A', label: 'Mine' });
    const bare = codeOf(bench).length;
    expect(bare).toBeLessThan(3900);
    bench.perform({ kind: 'disk-store', drive: 'A', name: 'T', start: 0, stop: 0x2ff });
    const { diskette } = bench.rack.drives.A;
    diskette.scratch({ cylinder: 20, side: 0, position: 50_000_000 });
    const box = new DisketteBox([diskette]);
    const copy = open(codeOf(bench), box).rack.drives.A.diskette;
    expect(box.all).toEqual([diskette, copy]);
    expect(copy).toMatchObject({ id: '2', label: 'Mine', scratches: diskette.scratches });
    expect(directoryOf(copy)).toEqual(directoryOf(diskette));
    for (const cylinder of [7, 20])
      expect(copy.track(cylinder, 0).join()).toBe(diskette.track(cylinder, 0).join());
  });

  it("takes an owner's ROM along only on request", () => {
    const bench = play('setup computer\npower on');
    bench.rack.changeRom(Uint8Array.of(0x76, 1, 2));
    expect(open(codeOf(bench)).rack.ownRom).toBeNull();
    expect(open(codeOf(bench, true)).rack.ownRom).toEqual(bench.rack.ownRom);
  });

  it('keeps a fault concealed, in the file too, and survives a mail program', () => {
    const file = writeBenchFile(small);
    expect(file).not.toContain('dead');
    const { snapshot, id } = readBenchFile('b.json', strToU8(`\ufeff${file}\r\n`));
    expect(snapshot.setup).toMatchObject({ concealed: true, faults: [{ ic: 'IC2' }] });
    expect(readBenchCode(`${small.slice(0, 70)}%20${small.slice(70)}).`).id).toBe(id);
  });

  it('is refused if cut short, newer or too large when unpacked', () => {
    for (const length of [0, 1, 5, 40, small.length - 2])
      expect(() => readBenchCode(small.slice(0, length))).toThrow('cut short');
    expect(() => readBenchCode(`2${small.slice(1)}`)).toThrow('newer');
    const bomb = deflateSync(new Uint8Array(UNPACKED_LIMIT + 1), { level: 1 });
    expect(() => readBenchCode(seal(bomb))).toThrow('too large');
  });

  it.each([
    ['an unknown card', ({ setup }) => setup.cards.push('toaster')],
    ['an unknown point', ({ instruments }) => (instruments.probe = 'IC99.1')],
    ['a text for a time', ({ circuit }) => (circuit.now = 'noon')],
    ['a part without ports', ({ circuit }) => (circuit.parts.cpu = { outputs: null })],
    [
      'an endless clock',
      ({ circuit }) =>
        (circuit.parts.cpu = { clockOutputs: { '/CLKOUT': { period: 0, high: 0, rise: 0 } } }),
    ],
  ])('is refused with %s', (_, change) => {
    expect(() => readBenchCode(altered(small, change))).toThrow('damaged');
  });
});
