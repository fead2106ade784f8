import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodePulses } from '$lib/bench/analyser/decode/recording';
import { encodeTrack } from '$lib/floppy/format/encode-track';
import { computerWith, readingOf, run } from './support';

const REAL_DRIVE = '../shared/samples/real-drive-mfm.txt';
const data = Uint8Array.from({ length: 256 }, (_, index) => index);
const SECTORS = [
  { cylinder: 7, side: 1, sector: 1, sizeCode: 1, data },
  { cylinder: 7, side: 1, sector: 2, sizeCode: 1, data, dataCrcGood: false, deleted: true },
  { cylinder: 7, side: 1, sector: 3, sizeCode: 1, data: null, idCrcGood: false },
];
const pulsesOf = (encoding) => [
  ...encodeTrack(SECTORS, { encoding, gap4a: 20, gap1: 20, gap3: 20 }),
];

describe.each(['fm', 'mfm'])('%s', (encoding) => {
  test.each([0.95, 1.05])('marks, fields and CRCs are found at %f of the length', (stretch) => {
    const { fields } = decodePulses(pulsesOf(encoding).map((time) => time * stretch));
    expect(fields.map(({ mark, crcGood }) => [mark, crcGood])).toEqual([
      [0xfc, null],
      [0xfe, true],
      [0xfb, true],
      [0xfe, true],
      [0xf8, false],
      [0xfe, false],
    ]);
    expect(fields[1]).toMatchObject({ encoding, content: [7, 1, 1, 1] });
    expect(fields[2].content).toEqual([...data]);
  });

  test('a field that the capture cuts off gets no verdict', () => {
    const pulses = pulsesOf(encoding);
    const { start, end } = decodePulses(pulses).fields[2];
    const { fields } = decodePulses(pulses.filter((time) => time < (start + end) / 2));
    expect(fields.at(-1)).toMatchObject({ kind: 'data', crcGood: null });
  });
});

test('in MFM, twelve zeros and three A1 come before a mark, 32 µs apart', () => {
  const { bytes } = decodePulses(pulsesOf('mfm'));
  const mark = bytes.findIndex(({ role, value }) => role === 'mark' && value === 0xfe);
  const before = bytes.slice(mark - 16, mark).map(({ value }) => value);
  expect(before).toEqual([0x4e, ...Array(12).fill(0), 0xa1, 0xa1, 0xa1]);
  expect(bytes[mark].start - bytes[mark - 1].start).toBe(32_000);
});

test('pulses without a mark give no bytes', () => {
  const steady = Array.from({ length: 500 }, (_, index) => index * 4000);
  for (const pulses of [[], [5], steady]) {
    expect(decodePulses(pulses)).toEqual({ bytes: [], fields: [] });
  }
});

test("a real drive's jitter is read without a bad CRC", ({ skip }) => {
  skip(!existsSync(REAL_DRIVE), 'The recording of a real drive is missing');
  let time = 0;
  const distances = readFileSync(REAL_DRIVE, 'utf8').match(/^\d+/gm);
  const { fields } = decodePulses(distances.map((distance) => (time += Number(distance))));
  expect(fields.filter(({ crcGood }) => crcGood).length).toBeGreaterThanOrEqual(2 * 18);
  expect(fields.filter(({ crcGood }) => crcGood === false)).toEqual([]);
});

describe('on the bench', () => {
  function captureOf(preset, command, transfer) {
    const bench = computerWith(
      ` MVI A,1/ OUT 0C4H/ LXI B,50000/SPIN: DCX B/ MOV A,B/ ORA C/ JNZ SPIN/ MVI A,5/ OUT 0C2H/ MVI A,${command}/ OUT 0C0H/NEXT: OUT 0C8H/ ${transfer} 0C3H/ JMP NEXT`,
    );
    bench.perform({ kind: 'box-new', formatted: true });
    run('disk A insert 1;drive A lever closed;power on;wait 600ms', bench);
    run(`analyser preset ${preset};analyser arm`, bench);
    for (let step = 0; step < 50 && !readingOf(bench).capture; step++) run('wait 10ms', bench);
    return readingOf(bench).capture;
  }
  const sector = { mark: 0xfb, size: 512, crcGood: true };

  test('"read" has the ID field and the whole sector', () => {
    const { ids, dataFields, lines } = captureOf('read', '80H', 'IN');
    expect(ids[0]).toEqual({ track: 0, side: 0, sector: 5, sizeCode: 2, crcGood: true });
    expect(dataFields[0]).toEqual(sector);
    expect(lines.DRQ).toMatchObject({ rising: 512, period: 32_000 });
  });

  test('"write" finds the size of a sector that comes without its ID field', () => {
    expect(captureOf('write', '0A0H', 'OUT')).toMatchObject({ ids: [], dataFields: [sector] });
  });
});
