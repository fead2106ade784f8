import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { PATIENCE, Settling, SETTLING_TIME } from '$lib/ui/access/settling';
import { placeAfter, placeNamed, PLACES } from '$lib/ui/board/places';
import { outlineOf } from '$lib/ui/instruments/scope/outline';
import { freshOutput } from '$lib/ui/panels/terminal/fresh-output';
import azimuth from '../../../content/drive/11-azimuth/worksheet';
import radial from '../../../content/drive/08-radial/worksheet';
import index from '../../../content/fdc/a6/22-index-pulse/worksheet';
import { play } from '../support/script';

describe('places on the board', () => {
  it.each([
    ['2.6', 'IC2.6'],
    ['ic2 Pin 6', 'IC2.6'],
    ['12,15', 'IC12.15'],
    ['4', 'IC4'],
    ['MP E', 'MP.E'],
    ['mpe', 'MP.E'],
    ['mp 0 v', 'MP.0V'],
    ['sa5', 'SA5'],
    ['R3', 'R3.1'],
    ['Kabel 10', 'cable.10'],
    ['2.17', undefined],
    ['', undefined],
  ])('reads "%s" as %s', (text, name) => expect(placeNamed(text)?.name).toBe(name));

  it('finds each by its own name', () => {
    expect(PLACES.filter((place) => placeNamed(place.name) !== place)).toEqual([]);
  });

  it('reaches all with the arrow keys', () => {
    const reached = new Set([PLACES[0]]);
    for (const place of reached)
      for (const way of ['Left', 'Right', 'Up', 'Down'])
        reached.add(placeAfter(place, `Arrow${way}`));
    expect(PLACES.filter((place) => !reached.has(place))).toEqual([]);
  });

  it('pages from a pin to the next part', () => {
    expect(placeAfter(placeNamed('10.3'), 'PageDown').name).toBe('IC11');
  });
});

describe('a reading', () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  function said(readings, milliseconds) {
    const heard = [];
    const settling = new Settling((text) => heard.push(text), '');
    for (const reading of readings) {
      settling.follow(reading, 'a pin');
      vi.advanceTimersByTime(milliseconds);
    }
    return heard;
  }

  it('is said once it stands still, and only once', () => {
    expect(said(['H', 'H', 'L'], SETTLING_TIME)).toEqual(['H', 'L']);
    expect(said(['open', 'L', 'H', 'H', 'H'], SETTLING_TIME / 2)).toEqual(['H']);
  });

  it('is said a single time if it never rests', () => {
    expect(said([...'HL'.repeat(50)], PATIENCE / 10)).toHaveLength(1);
  });
});

describe('new output on the terminal', () => {
  it.each([
    ['on a blank screen', '\n\n', 'READY\nKMD >\n', 'READY\nKMD >'],
    ['in the same line', 'READY\nKMD >  \n', 'READY\nKMD > FLOPPY\n', 'FLOPPY'],
    ['after scrolling', 'ONE\nTWO\nTHREE', 'THREE\nFOUR\nFIVE', 'FOUR\nFIVE'],
    ['after clearing', 'ONE\nTWO', 'MENU', 'MENU'],
    ['but no progress bar', 'FORMAT\n+----', 'FORMAT\n++---', ''],
  ])('is found %s', (_, before, now, fresh) => expect(freshOutput(now, before)).toBe(fresh));
});

describe('the scope in words', () => {
  const outline = (sheet, script, scale) =>
    outlineOf(
      play(`${sheet.start}\n${script.replaceAll(';', '\n')}`).instruments.scope.screen()[0],
      scale,
    );
  const FINE = { voltsPerDivision: 0.2, position: 0 };

  it('gives the distance between two index pulses', () => {
    const { edges, slopes } = outline(
      index,
      `install IC14; disk A insert new; drive A lever closed; address 00C4; data 01; repeat on
       scope ch1 MP.D; scope time 20ms; scope trigger ch1 falling 1.5; scope mode normal; wait 2s`,
      { voltsPerDivision: 1, position: -3 },
    );
    const falls = edges.filter((_, at) => slopes[at] === 'fall');
    expect(falls[1] - falls[0]).toBeCloseTo(10, 0);
  });

  it('tells the lobes of the cat’s eye apart', () => {
    const script = 'disk A alignment; exerciser track 36; exerciser seek; wait 2s';
    const lobes = outline(radial, script, FINE).swells.filter(({ from, to }) => to - from > 2);
    expect(lobes).toHaveLength(2);
    expect(lobes[1].height / lobes[0].height).toBeCloseTo(0.43, 1);
  });

  it('tells the four azimuth bursts apart', () => {
    const script = `exerciser track 68; exerciser seek; wait 1s
      scope ch1 volts 0.05; scope time 500us; scope mode normal; wait 600ms`;
    const { swells } = outline(azimuth, script, FINE);
    expect(swells).toHaveLength(5);
    expect(swells[2].height / swells[1].height).toBeCloseTo(1.55, 0.8);
  });
});
