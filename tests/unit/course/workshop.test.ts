import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { MISTAKE_KINDS, mistakesOf } from '$content/fdc/workshop/mistakes';
import { PART_NAMES, PARTS_LIST } from '$content/fdc/workshop/parts-list';
import { resistance } from '$content/fdc/workshop/resistance';
import { IC_NAMES } from '$lib/cards/fdc/names';
import { FDC_NETS } from '$lib/cards/fdc/netlist';
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import { findSheet } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { LANGUAGES } from '$lib/course/text';

const judge = (sheet, id, text) =>
  cellsOf(findSheet(sheet).sheet)
    .find((cell) => cell.id === id)
    .judge({ text });

describe('putting steps in order', () => {
  test('the first step that comes too early is explained', () => {
    const { right, miss } = judge('a1', 'steps.order', 'expose etch develop lacquer drill');
    expect(right).toBe(false);
    expect(miss.en).toContain('The etchant cannot reach the copper');
  });

  test.each(['', 'expose develop', 'expose expose etch drill lacquer'])(
    '"%s" is no order of the steps, and no miss',
    (text) => expect(judge('a1', 'steps.order', text)).toMatchObject({ right: false, void: true }),
  );
});

describe('placing parts', () => {
  test("the list has the manual's values", () => {
    const lines = PARTS_LIST.map(({ names, value }) => `${names.join(' ')}: ${value.de}`);
    expect(lines).toEqual(
      expect.arrayContaining(['R1 R2 R3 R4: 4,7 kΩ', 'C1 C3: 1 µF', 'C2 C4 C7: 1 nF', 'C8: 27 pF']),
    );
  });

  test('every place of the right value counts, and no other', () => {
    const places = PART_NAMES.filter((name) => judge('a2', 'place.oscillator', name).right);
    expect(places).toEqual(['R10', 'R11']);
    expect(judge('a2', 'place.oscillator', 'R9').miss.en).toContain('R9: 56 kΩ');
  });

  test.each(['4700', '4.700', '4,7 kΩ', '4.7k', '4k7', '4700 Ohm', '4,7 Kiloohm', '0.0047M'])(
    '%s is read as 4700 ohms',
    (text) => expect(resistance(4700).accepts(text)).toBe(true),
  );

  test('another value is wrong, and a word cannot be read', () => {
    expect(['4,7', '47k', 'red'].map(resistance(4700).accepts)).toEqual([false, false, undefined]);
  });
});

test('a wrong part of the assembly drawing is named', () => {
  expect(judge('a4', 'parts.connector', '2').miss.en).toBe('Part 2 is the handle.');
});

describe('the visual inspection', () => {
  const BOARDS = Array.from({ length: 200 }, (_, index) => mistakesOf(index + 1));

  test('a seed always gives the same board, and other seeds give others', () => {
    expect(mistakesOf(7)).toEqual(BOARDS[6]);
    expect(new Set(BOARDS.map((board) => JSON.stringify(board))).size).toBeGreaterThan(195);
    expect(new Set(BOARDS.map(({ at }) => at.ic)).size).toBe(IC_NAMES.length);
  });

  test('each mistake is a real one, on a part of its own', () => {
    const netOf = (point) => Object.values(FDC_NETS).find((net) => net.includes(point)) ?? point;
    for (const { at, ohms, bridgedPin } of BOARDS) {
      expect(new Set(Object.values(at)).size).toBe(MISTAKE_KINDS.length);
      expect(ohms).not.toBe(FDC_PASSIVES[at.resistor].ohms);
      expect(FDC_PASSIVES[at.capacitor].farads).toBeGreaterThanOrEqual(1e-6);
      expect(netOf(`${at.bridge}.${bridgedPin}`)).not.toBe(netOf(`${at.bridge}.${bridgedPin + 1}`));
    }
  });

  test.each(MISTAKE_KINDS)('only the faulty part counts as the %s', (kind) => {
    const counted = [...IC_NAMES, ...PART_NAMES].filter(
      (name) => judge('a5', `inspect.${kind}`, `42 ${name}`).right,
    );
    expect(counted).toEqual([mistakesOf(42).at[kind]]);
  });

  test('a wrong guess is told why the part is fine', () => {
    const seed = BOARDS.findIndex(({ at }) => at.resistor !== 'R8') + 1;
    expect(judge('a5', 'inspect.resistor', `${seed} R8`).miss.en).toBe(
      'R8 is fine: brown, green, yellow makes 150 kΩ, as in the list.',
    );
  });

  test.each(['R8', '0 R8', '10000 R8', '42 R99'])('"%s" names no part of any board', (text) => {
    expect(judge('a5', 'inspect.resistor', text).void).toBe(true);
  });
});

test.each(LANGUAGES)('the %s reference explains every error that MINI-DOS prints', (language) => {
  const source = readFileSync('src/lib/firmware/dos/errors.asm', 'utf8');
  const printed = [...source.matchAll(/DB\s+"(.+)", EOS/g)].map(([, message]) => message);
  const page = readFileSync(`.${findSheet('8.5').folder}/${language}.md`, 'utf8');
  const explained = [...page.matchAll(/^\*\*`(.+?)`/gm)].map(([, message]) => message);
  expect(explained).toHaveLength(17);
  expect(explained.sort()).toEqual(printed.sort());
});
