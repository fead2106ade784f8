import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Diskette } from '$lib/floppy/diskette';
import { overwrite, TURN } from '$lib/floppy/track';

describe('a diskette', () => {
  it('is blank when new, and lists its recorded tracks from the outside inwards', () => {
    const diskette = new Diskette('a');
    const track = Uint32Array.of(1);
    expect(diskette.track(0, 0)).toBeNull();
    diskette.setTrack(39, 1, track);
    diskette.setTrack(2, 0, track);
    diskette.setTrack(3, 0, null);
    expect([...diskette.tracks()]).toEqual([
      { cylinder: 2, side: 0, track },
      { cylinder: 39, side: 1, track },
    ]);
  });

  it('shares its tracks with a copy, but not what is written afterwards', () => {
    const diskette = Object.assign(new Diskette('a', 'Work'), { writeProtected: true });
    diskette.setTrack(0, 0, Uint32Array.of(1));
    const copy = diskette.copy('b');
    expect(copy).toMatchObject({ id: 'b', label: 'Work', writeProtected: true });
    expect(copy.track(0, 0)).toBe(diskette.track(0, 0));
    copy.setTrack(0, 0, null);
    expect(diskette.track(0, 0)).not.toBeNull();
  });
});

it('overwriting a track agrees with a head that passes a coarse one slot by slot', () => {
  const slots = 10;
  const slot = TURN / slots;
  const flux = (length) => fc.array(fc.boolean(), length);
  const positionsOf = (bits) => bits.flatMap((bit, index) => (bit ? [index * slot] : []));
  const property = fc.property(
    flux({ minLength: slots, maxLength: slots }),
    fc.nat(3 * slots),
    flux({ maxLength: 3 * slots, size: 'max' }),
    (old, start, written) => {
      const expected = [...old];
      written.forEach((bit, index) => (expected[(start + index) % slots] = bit));
      const track = Uint32Array.from(positionsOf(old));
      const result = overwrite(track, start * slot, written.length * slot, positionsOf(written));
      expect(result && [...result]).toEqual(expected.includes(true) ? positionsOf(expected) : null);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
