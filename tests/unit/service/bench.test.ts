import { describe, expect, it } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { situationOf } from '$lib/bench/situation';
import { restoreBench, saveBench } from '$lib/bench/snapshot';
import { writeImage } from '$lib/floppy/images';
import { MS } from '$lib/sim/time';
import { TrackedBox } from '$lib/store/diskette-changes';
import { fork } from '../firmware/dos';
import { play, printed } from '../support/script';
import { added, peakToPeak, running, sweep } from './support';

describe('the service bench', () => {
  it.each(['teac', 'mitsubishi'])('takes a new %s through the function checks', (model) => {
    const bench = play(`setup service
      drive A model ${model}
      expect limits A all within
      drive A select DS3
      exerciser select DS0
      expect led A off
      exerciser select DS3
      expect led A on
      expect exerciser index on
      disk A blank
      exerciser motor on
      wait 300ms
      expect exerciser ready off
      wait 400ms
      expect exerciser ready on
      expect loaded A on
      expect exerciser protect off
      disk A protect
      expect exerciser protect on
      exerciser in
      expect exerciser track0 off
      exerciser restore
      wait 5ms
      expect exerciser track0 on
      exerciser track 76
      exerciser alternate
      wait 240ms
      expect head A 76
      wait 280ms
      expect head A 0
      drive A lever open`);
    expect(situationOf(bench).exerciser).toMatchObject({
      motion: 'alternate',
      lamps: { ready: false },
    });
  });

  it('loads the head as the jumpers say, and needs no select with MX', () => {
    const steps = ['drive A jumper HM open', 'drive A jumper HS closed', 'exerciser select off'];
    steps.push('drive A jumper MX closed', 'drive A jumper HS open\ndrive A jumper HL closed');
    steps.push('exerciser load on');
    const loaded = printed(steps.map((step) => `${step}\nprint loaded A`).join('\n'), running());
    expect(loaded).toEqual(['off', 'on', 'off', 'on', 'off', 'on']);
  });

  it('turns a screw by steps up to its end, and refuses what the drive does not have', () => {
    const bench = play('setup service\ndrive A turn speed -3\ndrive A turn radial 999');
    expect(situationOf(bench).drives.A.adjustments).toMatchObject({ speed: 99.7, radial: 400 });
    expect(() => play('drive A turn azimuth 1', bench)).toThrow('no trimmer or screw');
    expect(() => play('drive A set radial 401', bench)).toThrow('from -400 to 400 µm');
    expect(() => play('drive B tpi 96', bench)).toThrow('no setting for 96 tpi');
    expect(() => play('drive B select DS2', bench)).toThrow('only the jumpers DS0 and DS1');
  });

  it('finds track 0 four tracks further in with a sensor that is far off', () => {
    const bench = running({ set: 'sensor 900', track: 10 });
    expect(printed('exerciser restore\nwait 50ms\nprint head A', bench)).toEqual(['4']);
  });

  it('goes on from a snapshot taken while it writes, probed or not', () => {
    const bench = running({ set: 'asymmetry 1', track: 3 });
    play('drive A set dirt 70\nexerciser write 2F\nwait 240ms', bench);
    const copy = fork(bench);
    copy.instruments.scope.touch(1, 'A.TP9');
    for (const each of [bench, copy]) each.run(20 * MS);
    expect(copy.rack.drives.A.state).toEqual(bench.rack.drives.A.state);
    expect(situationOf(copy).exerciser).toEqual(situationOf(bench).exerciser);
    expect(printed('print period A.TP5', fork(copy))).toEqual(printed('print period A.TP5', bench));
  });
});

describe('the alignment diskette', () => {
  it('is safe until its tab is taken off, and is stored as it is', () => {
    const tracked = new TrackedBox({ diskettes: [], tracks: [] });
    const bench = play(
      `setup service
      drive A set radial 20
      disk A alignment
      exerciser select DS0
      exerciser motor on
      exerciser track 36
      exerciser seek
      wait 800ms
      exerciser write DC
      wait 260ms`,
      new Bench({ box: tracked.box }),
    );
    const reopened = () => {
      const { box } = new TrackedBox(structuredClone(tracked.changes()));
      return restoreBench(structuredClone(saveBench(bench)), { box });
    };
    const lobes = (at) => peakToPeak(sweep(at, `${added('TP9', 'TP10')}\nscope time 20ms`));
    expect(lobes(reopened())).toBeGreaterThan(0.7);

    play('disk A unprotect\nexerciser write DC\nwait 260ms', bench);
    play('exerciser in\nexerciser write 1F\nwait 260ms\nexerciser out', bench);
    const spoilt = reopened();
    expect(lobes(spoilt)).toBeCloseTo(0);
    expect(situationOf(spoilt).drives.A.diskette.alignment).toBe('spoilt');
    const { diskette } = spoilt.rack.drives.A;
    expect(diskette.lay(18.5, 0)).toEqual({ offset: 20, azimuth: 0, width: 155, fringe: false });
    expect(writeImage(diskette, 'imd').losses.map(({ en }) => en)).toEqual([
      'The odd tracks of a 96 tpi drive are left out.',
      'The analogue tracks of the alignment diskette are left out.',
    ]);
  });
});
