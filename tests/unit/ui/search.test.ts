import { describe, expect, test } from 'vitest';
import { GLOSSARY } from '$content/glossary';
import { findSheet } from '$lib/course/catalog';
import { entriesFor } from '$lib/ui/glossary/filter';
import { buildIndex, CourseIndex } from '$lib/ui/search/course-index';
import { documentsIn, plainText } from '$lib/ui/search/documents';
import { snippet } from '$lib/ui/search/snippet';

const hitsOf = (pieces) => pieces.filter(({ hit }) => hit).map(({ text }) => text);

describe('searching the German course', () => {
  const index = new CourseIndex(buildIndex(documentsIn('de')));
  const links = (query) => index.search(query, Infinity).hits.map(({ id }) => id);

  test.each([
    ['a title', 'Sichtkontrolle', 'fdc/a5/'],
    ["a sheet's number", 'a6.3', 'fdc/a6.3/'],
    ['prose', 'Sondermüll', 'fdc/a1/'],
    ['a task', 'Glasgehäuse', 'fdc/a2/'],
    ['an English term of the glossary', 'photoresist', 'glossary/#photoresist'],
    ['capitals with ue for ü', 'LOETBRUECKE', 'glossary/#solder-bridge'],
    ['an umlaut in two characters', 'Lo\u0308tbru\u0308cke', 'glossary/#solder-bridge'],
    ['the beginning of a word', 'Sichtk', 'fdc/a5/'],
    ['two letters swapped', 'Sichtkontorlle', 'fdc/a5/'],
    ['the end of a compound', 'Vergleicher', 'glossary/#address-comparator'],
    ['a word without its hyphen', 'Tantalelko', 'glossary/#tantalum-capacitor'],
    ['an error message', '*** FEHLER: RÜCKSTELL-FEHLER', 'fdc/8.5/'],
  ])('%s finds its page among the first', (_, query, link) => {
    expect(links(query).slice(0, 5)).toContain(link);
  });

  test('every word must occur, and a type number is taken as it is', () => {
    expect(links('Sondermüll Monoflop')).toEqual([]);
    expect(links('74LS86')).toEqual([]);
  });

  test.each(['', ' ', '(*', 'q'.repeat(100_000)])('nonsense number %# finds nothing', (query) => {
    expect(links(query)).toEqual([]);
  });

  test('the snippet marks the word as the page spells it', () => {
    expect(hitsOf(index.search('sondermuel', 1).hits[0].snippet)).toEqual(['Sondermüll']);
  });
});

test('a snippet is taken from where the terms stand together', () => {
  const pieces = snippet(`motor ${'word '.repeat(100)}motor and index`, ['motor', 'index']);
  expect(hitsOf(pieces)).toEqual(['motor', 'index']);
  expect(pieces[0].text).toMatch(/^… word /);
});

test("a lesson's plain text keeps code and drops markup", () => {
  const lesson = '## Title\n\n**Type** `KMD >` or `<SPACE>`.\n\n<Task id="a" />\n\n- [next](../a/)';
  expect(plainText(lesson)).toBe('Title Type KMD > or <SPACE>. next');
});

describe('the glossary', () => {
  test('it has 80 terms or more, each with an anchor of its own and a sheet that exists', () => {
    expect(GLOSSARY.length).toBeGreaterThanOrEqual(80);
    expect(new Set(GLOSSARY.map(({ id }) => id)).size).toBe(GLOSSARY.length);
    expect(GLOSSARY.map(({ sheet }) => sheet).filter((id) => !findSheet(id))).toEqual([]);
  });

  test('the filter takes either language, and puts terms before explanations', () => {
    expect(entriesFor('BRUECKE', 'en').map(({ id }) => id)).toEqual(['jumper', 'solder-bridge']);
    expect(entriesFor('monoflop', 'de').map(({ id }) => id)).toEqual(['monoflop', 'retriggerable']);
  });
});
