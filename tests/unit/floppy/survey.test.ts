import { describe, expect, it } from 'vitest';
import { SYNC_CELLS } from '$lib/chips/recording/marks';
import { blanksOf, surveyTrack } from '$lib/floppy/format/survey-track';
import { overwrite, TURN } from '$lib/floppy/track';
import { MS } from '$lib/sim/time';
import { jittered, stretched, trackOf } from './fixtures';

const layoutOf = (fields) =>
  fields.map(({ kind, bytes, firstByte }) =>
    kind === 'data' || kind === 'crc' ? `${bytes} ${kind}` : `${bytes} ${firstByte.toString(16)}`,
  );
const soundSectors = ({ fields }) =>
  fields.filter(({ kind, good }) => kind === 'data' && good).map(({ sector }) => sector);

describe('a survey of a track', () => {
  it('finds the fields of figure 49 in MFM', () => {
    const survey = surveyTrack(trackOf('mfm'));
    expect(layoutOf(survey.fields.slice(0, 17)).join(', ')).toBe(
      '80 4e, 12 0, 3 c2, 1 fc, 50 4e, 12 0, 3 a1, 1 fe, 4 0, 2 crc, 22 4e, ' +
        '12 0, 3 a1, 1 fb, 512 data, 2 crc, 54 4e',
    );
    expect(survey.cellsAt(survey.fields[6].firstCell)).toBe(SYNC_CELLS);
  });

  it('recognises FM, which has no sync bytes', () => {
    const { encoding, fields } = surveyTrack(trackOf('fm'));
    expect(encoding).toBe('fm');
    expect(layoutOf(fields.slice(0, 7)).join(', ')).toBe('40 ff, 6 0, 1 fc, 26 ff, 6 0, 1 fe, 4 0');
  });

  it('follows a jittery track that was written too fast', () => {
    const track = jittered(stretched(trackOf('mfm'), 1.03), 200, 1);
    expect(soundSectors(surveyTrack(track))).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  it('shows a wiped stretch as a blank, and only its sector as bad', () => {
    const track = overwrite(trackOf('mfm'), 35 * MS, 1 * MS, []);
    expect(soundSectors(surveyTrack(track))).toEqual([1, 3, 4, 5, 6, 7, 8]);
    expect(blanksOf(track).map((ends) => ends.map((at) => Math.round(at / MS)))).toEqual([
      [35, 36],
    ]);
  });

  it('takes a track with a single flux change as one gap', () => {
    const track = Uint32Array.of(5 * MS);
    expect(surveyTrack(track).fields.map(({ kind }) => kind)).toEqual(['gap']);
    expect(blanksOf(track).flat()).toEqual([0, 5 * MS, 5 * MS, TURN]);
  });
});
