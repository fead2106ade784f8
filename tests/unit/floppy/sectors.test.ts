import { describe, expect, it } from 'vitest';
import { decodeTrack, encodeTrack } from '$lib/floppy/sectors';
import { TURN } from '$lib/floppy/track';
import { MS, US } from '$lib/sim/time';
import {
  jittered,
  LAYOUTS,
  randomBytes,
  realPulseTimes,
  sectorsOf,
  stretched,
  trackOf,
} from './fixtures';

describe.each([
  ['mfm', 2 * US, 146 + 16],
  ['fm', 4 * US, 73 + 7],
])('a track in %s', (encoding, cell, bytesToFirstId) => {
  const sectors = sectorsOf(encoding);
  const track = trackOf(encoding);
  const good = { encoding, deleted: false, idCrcGood: true, dataCrcGood: true };
  const expected = sectors.map((sector) => ({ ...sector, ...good }));

  it('decodes to the sectors that it was made of, and says where they are', () => {
    const decoded = decodeTrack(track);
    expect(decoded).toMatchObject(expected);
    expect(decoded[0].position).toBe(bytesToFirstId * 16 * cell);
  });

  it('keeps deleted marks, bad CRCs and missing data fields', () => {
    const flaws = [{ deleted: true }, { idCrcGood: false }, { dataCrcGood: false }, { data: null }];
    const flawed = sectors.map((sector, index) => ({ ...sector, ...flaws[index] }));
    const layout = { ...LAYOUTS[encoding], gap4a: null, gap3: 2 };
    expect(decodeTrack(encodeTrack(flawed, layout))).toMatchObject(flawed);
  });

  it.each([0.95, 1.05])('decodes with jitter at %f times its length', (factor) => {
    expect(decodeTrack(jittered(stretched(track, factor), cell / 5, 1))).toMatchObject(expected);
  });

  it.each([-40, -1, 0, 1, 3, 5, 20])(
    'gives each sector once when an ID mark ends %i bytes after the index',
    (bytes) => {
      const shift = TURN + (bytes - bytesToFirstId) * 16 * cell;
      const decoded = decodeTrack(track.map((position) => (position + shift) % TURN).sort());
      expect(decoded.sort((one, other) => one.sector - other.sector)).toMatchObject(expected);
    },
  );

  it('is refused if the sectors do not fit', () => {
    expect(() => trackOf(encoding, [...sectors, ...sectors])).toThrow(/a track holds/);
  });
});

describe('decoding', () => {
  it('finds FM and MFM on one track', () => {
    const fm = trackOf('fm').filter((position) => position < 30 * MS);
    const mfm = trackOf('mfm').filter((position) => position > 120 * MS);
    const found = decodeTrack(Uint32Array.from([...fm, ...mfm])).filter((each) => each.dataCrcGood);
    expect(found.map(({ encoding, sector }) => encoding + sector)).toEqual(['fm1', 'mfm7', 'mfm8']);
  });

  it('finds no good sector on a blank track or in noise', () => {
    let position = 0;
    const noise = Uint32Array.from(randomBytes(35_000, 2), (byte) => (position += 1 + byte * 40));
    for (const track of [null, new Uint32Array(), Uint32Array.of(5), noise]) {
      expect(decodeTrack(track).filter(({ idCrcGood }) => idCrcGood)).toEqual([]);
    }
  });

  it('reads the pulses of a real drive', ({ skip }) => {
    const times = realPulseTimes(skip);
    const turns = [0, times.at(-1) - TURN].map((start) =>
      Uint32Array.from(times.map((time) => time - start).filter((at) => at >= 0 && at < TURN)),
    );
    const good = turns.flatMap(decodeTrack).filter((each) => each.idCrcGood && each.dataCrcGood);
    expect(new Set(good.map(({ sector }) => sector)).size).toBe(18);
  });
});
