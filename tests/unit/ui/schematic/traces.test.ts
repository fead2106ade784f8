import { describe, expect, it } from 'vitest';
import { DRAWINGS } from '$lib/cards/fdc/schematic';
import { drawingsWithNet } from '$lib/cards/fdc/schematic/lookup';
import { bandDigits, capacitorMark } from '$lib/ui/board/colour-code';
import { nearestTap, tracesOf } from '$lib/ui/schematic/live/traces';
import { blockFor } from '$lib/ui/schematic/spots';
import { play } from '../../support/script';

const { circuit } = play('setup computer').rack;

describe.each(Object.entries(DRAWINGS))('the live drawing %s', (_, drawing) => {
  const traces = tracesOf(drawing);

  it('has a trace for every net of the card that it draws', () => {
    const nets = drawing.wires.flatMap(({ net }) => net ?? []);
    expect(traces.map(({ conductor }) => conductor)).toEqual(expect.arrayContaining(nets));
  });

  it('shows the level of the very net that a tap puts the tool on', () => {
    for (const { source, taps } of traces.filter(({ source }) => source)) {
      for (const { point } of taps) expect(circuit.net(point) === circuit.net(source)).toBe(true);
    }
  });

  it('writes no level on top of another', () => {
    const signs = traces.flatMap(({ sign }) => (sign ? [sign] : []));
    const covers = (a, b) => a !== b && Math.abs(a[0] - b[0]) < 9 && Math.abs(a[1] - b[1]) < 10;
    expect(signs.filter((a) => signs.some((b) => covers(a, b)))).toEqual([]);
  });
});

it('puts the tool on the pin of a wire that is nearest to the tap', () => {
  const { taps } = tracesOf(DRAWINGS.comparator).find(({ conductor }) => conductor === 'IO');
  expect([170, 220].map((x) => nearestTap(taps, [x, 42]).point)).toEqual(['IC1.3', 'IC2.3']);
});

it('finds the blocks that a net runs in', () => {
  expect(drawingsWithNet('PORT CLK')).toEqual(['control-port', 'motor']);
});

it('opens the block that a lesson names, and leaves a block only for a pin that it lacks', () => {
  expect(blockFor(['IC2.6', 'block wait'], 'comparator')).toBe('wait');
  expect(blockFor(['IC7.11'], 'motor')).toBe('motor');
  expect(blockFor(['IC7.11'], 'clocks')).toBe('control-port');
  expect(blockFor(['MP.H'], 'clocks')).toBe('index');
  expect(blockFor(['power', 'block nonsense'], 'clocks')).toBe('clocks');
});

it('marks a changed part with its new value', () => {
  expect([100e3, 4.7 * 1e3, 68].map(bandDigits)).toEqual([
    [1, 0, 4],
    [4, 7, 2],
    [6, 8, 0],
  ]);
  expect([47e-6, 4.7e-6, 100e-6, 220e-9].map(capacitorMark)).toEqual([
    '47µ',
    '4µ7',
    '100µ',
    '220n',
  ]);
});
