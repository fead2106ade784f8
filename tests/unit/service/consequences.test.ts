import { describe, expect, it } from 'vitest';
import { Diskette } from '$lib/floppy/diskette';
import { NARROW_TRACK, TRUE_LAY } from '$lib/floppy/geometry';
import { formatDiskette } from '$lib/floppy/minidos';
import { answer } from '../firmware/computer';
import { converse, dosWith, insert, LOADED, outcome, SAVED, saveReplies } from '../firmware/dos';
import { play, printed } from '../support/script';

/** As a drive leaves it whose tracks lie so; FORMAT itself takes too long for each case. */
function formatted(lay = {}) {
  const diskette = new Diskette('1');
  formatDiskette(diskette);
  for (const { cylinder, side, track } of diskette.tracks()) {
    diskette.setTrack(cylinder, side, track, { ...TRUE_LAY, ...lay });
  }
  return diskette;
}

const TEAC = 'drive A model teac\ndrive A tpi 48';
const save = (bench) => outcome(bench, ...saveReplies('P', 0x6000, 16));
const loadInB = (bench) => {
  const diskette = bench.rack.drives.A.eject();
  return outcome(insert(bench, diskette, 'B'), 'L', 'B', 'P', '');
};

describe('under MINI-DOS', () => {
  it("a misaligned drive uses its own diskettes, and no other drive's", () => {
    const misaligned = `${TEAC}\ndrive A set radial 220`;
    expect(save(play(misaligned, dosWith(formatted())))).toMatch(/FEHLER/);
    const bench = play(misaligned, dosWith(formatted({ offset: 220, width: NARROW_TRACK })));
    expect(save(bench)).toBe(SAVED);
    expect(outcome(bench, 'L', 'A', 'P', '')).toBe(LOADED);
    expect(loadInB(bench)).toMatch(/FEHLER/);
  });

  it('a 48 tpi drive reads narrow tracks, unless they were written over wide ones', () => {
    const [narrow, wide] = [{ width: NARROW_TRACK }, {}].map((lay) =>
      play(TEAC, dosWith(formatted(lay))),
    );
    expect([save(narrow), save(wide)]).toEqual([SAVED, SAVED]);
    expect(loadInB(narrow)).toBe(LOADED);
    expect(loadInB(wide)).toMatch(/FEHLER/);
  });

  it.each([
    ['asymmetry 0.6', true],
    ['asymmetry 4', false],
    ['azimuth 12', true],
    ['azimuth 85', false],
    ['dirt 40', true],
    ['dirt 85', false],
    ['sensor 900', false],
  ])('saving with %s works: %s', (setting, works) => {
    const bench = play(`${TEAC}\ndrive A set ${setting}`, dosWith(formatted()));
    bench.rack.drives.A.state.cylinder = 10;
    expect(save(bench)).toMatch(works ? SAVED : /FEHLER/);
  });

  it('FORMAT lays its tracks where the head is', () => {
    const bench = play(`${TEAC}\ndrive A set radial 220`, dosWith(formatted()));
    answer(bench, 'F\\rA\\r', 'DANN <SPACE>');
    play('type " "\nwait 3s\nexpect screen "+"', bench);
    expect(bench.rack.drives.A.diskette.lay(0, 1)).toMatchObject({
      offset: 220,
      width: NARROW_TRACK,
    });
  });

  it('FORMAT fails its check on a cable without a terminator', () => {
    const bench = play('drive B terminator off', dosWith(new Diskette('1')));
    answer(bench, 'F\\rA\\r', 'DANN <SPACE>');
    expect(converse(bench, ' ')).toContain('PRUEF-FEHLER');
  });
});

it.each([
  ['15u', 'L'],
  ['47u', 'H'],
])("with C5 at %s, READY is %s after a newer drive's long seek", (farads, level) => {
  const steps = 'ground cable.20\nunground cable.20\nwait 4ms\n'.repeat(60);
  const script = `setup bench
    drive A model newer
    value C5 ${farads}
    disk A blank
    address 00C4
    data 01
    tap IOW
    wait 1s
    print level MP.H
    ${steps}
    print level MP.H`;
  expect(printed(script)).toEqual(['H', level]);
});

it('a serviced drive comes to the computer as it is', () => {
  const bench = play(`setup service
    drive A tpi 48
    drive A turn radial 4
    service computer
    disk A formatted
    power on
    type " "
    until "KMD"`);
  converse(bench, 'F\\r');
  expect(save(bench)).toBe(SAVED);
  expect(bench.rack.drives.A.diskette.lay(0, 0).offset).toBe(20);
});
