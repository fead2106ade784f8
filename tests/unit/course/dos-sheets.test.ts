// Chapter 7: answers are judged by the learner's own diskette, and wrong ways earn nothing.
import { describe, expect, test } from 'vitest';
import { Bench } from '$lib/bench/bench';
import { situationOf } from '$lib/bench/situation';
import { suits } from '$lib/course/carry-over';
import { CATALOG, findSheet } from '$lib/course/catalog';
import { cellsOf, stepsDone } from '$lib/course/grading';
import { inLanguage } from '$lib/course/text';
import { isValidName } from '$lib/floppy/minidos';
import { play } from '../support/script';

const SHEETS = CATALOG.filter(({ folder }) => folder.includes('/dos/')).map(({ sheet }) => sheet);

const situations = new Map();
function situationAfter(id, steps = '') {
  const script = `${findSheet(id).sheet.start}\n${steps.replaceAll('; ', '\n')}`;
  if (!situations.has(script)) situations.set(script, situationOf(play(script)));
  return situations.get(script);
}

const judge = (id, cellId, steps, text) =>
  cellsOf(findSheet(id).sheet)
    .find((cell) => cell.id === cellId)
    .judge({ situation: situationAfter(id, steps), text });

const keys = (...fields) => `type "${fields.join('\\r')}\\r"; wait 1s`;
const verify = (...addresses) => keys('', 'V', ...addresses);
const load = (name, address) =>
  `${keys('F', 'L', 'A', name)}; until "START-ADR"; ${keys(address)}; until "GELADEN"`;
const OWN_FILES = [
  'disk A formatted',
  'disk A store MINE 0 0',
  'disk A store UEBUNG1.FDC 0800 3000',
  'disk A store UEBUNG2.FDC 0100 02FF',
  'disk A store UEBUNG3.FDC 1000 1000',
].join('; ');
const ONE_ERASED = 'disk A formatted; disk A store MINE 0 0; disk A store UEBUNG2.FDC 1000 1FFF';
const PROGRAM = 'poke E000 3E 09 06 03 80 32 00 E1 CF';

// prettier-ignore
const WRONG = [
  ['7.1', 'rom.write', 'a write with no second look', keys('M', '4000', '', '55'), /once more/],
  ['7.3', 'routine.off', 'switching off with the diskette in', 'disk A blank; power off', /still in drive A/],
  ['7.6.1', 'mistake.try', 'the same message from an empty drive', `${keys('F', 'F', 'A')}; type " "; until "==> SPACE"`, /wrong way round/],
  ['7.6.1', 'format.run', 'a diskette that FORMAT has not made', 'disk A formatted', /does not show/],
  ['7.6.2', 'save.uebung1', 'a protected diskette', 'disk A protect', /notch/],
  ['7.6.2', 'save.uebung1', 'another name', 'disk A store UEBUNG1 1000 2FFF', /not on the diskette/],
  ['7.6.2', 'save.uebung1', 'another stop address', 'disk A store UEBUNG1.FDC 1000 1FFF', /other addresses/],
  ['7.6.2', 'save.uebung1', 'other contents', 'unplug rom 2000; disk A store UEBUNG1.FDC 1000 2FFF; plug rom 2000', /does not hold/],
  ['7.6.3', 'listing.uebung1.stop', "the manual's value with a file of their own", OWN_FILES, /under `STOP`/, '2FFF'],
  ['7.6.3', 'listing.uebung1.type', 'the ending of the name', '', /under `TYP`/, 'FDC'],
  ['7.6.4', 'load.file', 'another target', load('UEBUNG2.FDC', 'E100'), /from `E000` does not hold/],
  ['7.6.4', 'load.file', 'another file', load('UEBUNG3.FDC', 'E000'), /from `E000` does not hold/],
  ['7.6.4', 'load.offer', 'the address that was typed', '', /not what you typed/, 'E000'],
  ['7.6.4', 'verify.compare', 'a range compared with itself', verify('1000', '1FFF', '1000'), /not comparing/],
  ['7.6.4', 'verify.compare', 'a copy that differs', `${OWN_FILES}; ${load('UEBUNG2.FDC', 'E000')}; poke E000 AA 55; type "\\e"; ${verify('100', '2FF', 'E000')}`, /finds differences/],
  ['7.6.5', 'erase.file', 'a diskette that never had the file', ONE_ERASED, /GELOESCHT/],
  ['7.6.6', 'quit.leave', 'ESC', 'type "\\e"; wait 1s', /QUIT/],
  ['monitor', 'enter.program', 'a slip in one line', keys('A', 'E000', 'MVI A,09', 'MVI B,30'), /MVI B,03/],
  ['monitor', 'run.go', 'steps to the end instead of GO', `${PROGRAM}; ${keys('N', 'E000', '5')}; until "USER"`, /no GO/],
  ['monitor', 'run.save', 'a file without the last byte', 'disk A store SUMME E000 E007', /RST 1/],
];

// prettier-ignore
const RIGHT = [
  ['7.6.1', 'plan.command', 'the key named as well', '', 'f <CR>'],
  ['7.6.3', 'listing.uebung1.type', 'small letters', '', 'mat'],
  ['7.6.3', 'listing.uebung1.start', 'a start of their own', OWN_FILES, '800h'],
  ['7.6.3', 'listing.uebung1.blocks', 'a length of their own', OWN_FILES, '3'],
  ['7.6.4', 'load.offer', 'a start of their own', OWN_FILES, '0100'],
  ['7.6.4', 'verify.compare', 'their own range, the other way round', `${OWN_FILES}; ${load('UEBUNG2.FDC', 'E000')}; type "\\e"; ${verify('E000', 'E1FF', '100')}`],
  ['7.6.5', 'before.free.blocks', 'further files', OWN_FILES, '73'],
  ['7.6.5', 'after.free.blocks', 'further files', ONE_ERASED, '77'],
  ['monitor', 'enter.program', 'a listing by the disassembler', `${PROGRAM}; ${keys('D', 'E000', 'E008')}; until "END"`],
  ['monitor', 'run.go', 'the address on offer', `${PROGRAM}; ${keys('N', 'E000', '0', 'G', '')}`],
];

// prettier-ignore
const TOO_EARLY_OR_LATE = [
  ['7.6.3', 'listing.uebung1.start', 'with the drive empty', 'disk A eject', /no formatted diskette/],
  ['7.6.5', 'before.uebung1.start', 'after ERASE', ONE_ERASED, /Store it with SAVE/],
  ['7.6.5', 'after.free.blocks', 'before ERASE', '', /still on the diskette/],
];

describe('a wrong way', () => {
  test.each(WRONG)('%s %s earns nothing for %s', (id, cell, _, steps, miss, text) => {
    const verdict = judge(id, cell, steps, text);
    expect(verdict.right).toBe(false);
    expect(inLanguage(verdict.miss, 'en')).toMatch(miss);
  });

  test.each(TOO_EARLY_OR_LATE)('%s %s read %s is not a miss', (id, cell, _, steps, miss) => {
    const verdict = judge(id, cell, steps, '1000');
    expect(verdict).toMatchObject({ right: false, void: true });
    expect(inLanguage(verdict.miss, 'en')).toMatch(miss);
  });
});

test.each(RIGHT)('%s %s accepts %s', (id, cell, _, steps, text) => {
  expect(judge(id, cell, steps, text)).toMatchObject({ right: true });
});

test.each(SHEETS.map((sheet) => [sheet.id, sheet]))('%s opens with no step done', (id, sheet) => {
  expect(stepsDone(cellsOf(sheet), {}, situationAfter(id))).toEqual([]);
});

test('the table of names agrees with the rule of the file system', () => {
  const { rows } = findSheet('7.6.2').sheet.tasks[0];
  expect(rows).toHaveLength(11);
  for (const { label, cells } of rows) {
    expect(cells.verdict.judge({ text: 'ok' }).right, label).toBe(isValidName(label.slice(1, -1)));
  }
});

describe("a learner's own diskette", () => {
  test.each([
    ['7.6.2', 'is blank', 'disk A blank', false],
    ['7.6.3', 'lacks a file', ONE_ERASED, false],
    ['7.6.3', 'has other addresses and more files', OWN_FILES, true],
    ['7.6.4', 'would overrun the RAM', 'disk A formatted; disk A store UEBUNG2.FDC 0 1FFF', false],
  ])('on %s, one that %s is judged rightly', (id, _, steps, kept) => {
    expect(suits(findSheet(id).sheet, situationAfter(id, steps), situationAfter(id))).toBe(kept);
  });

  test('is left as it is when the pages are opened', () => {
    const own = play('setup computer\ndisk A formatted\ndisk A store MINE 0 FF\ndisk B blank');
    const before = situationOf(own).box;
    for (const { start } of SHEETS) play(start, new Bench({ box: own.box }));
    expect(situationOf(own).box.slice(0, before.length)).toEqual(before);
  });
});
