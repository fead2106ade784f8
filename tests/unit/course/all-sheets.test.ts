import { describe, expect, test } from 'vitest';
import { CATALOG } from '$lib/course/catalog';
import { cellsOf } from '$lib/course/grading';
import { inLanguage, LANGUAGES } from '$lib/course/text';

const QUESTIONS = CATALOG.flatMap(({ sheet }) => cellsOf(sheet)).filter(
  ({ entry }) => entry.by === 'choice',
);

describe.each(LANGUAGES)('guessing at the multiple-choice questions in %s', (language) => {
  const byLength = (options) => [...options].sort((a, b) => a.length - b.length);

  test.each([
    ['first', (options) => options[0]],
    ['second', (options) => options[1]],
    ['last', (options) => options.at(-1)],
    ['shortest', (options) => byLength(options)[0]],
    ['longest', (options) => byLength(options).at(-1)],
  ])('always taking the %s option gets at most half of them right', (_, guess) => {
    const hits = QUESTIONS.filter(({ entry, solution }) => {
      const options = Object.values(entry.options).map((text) => inLanguage(text, language));
      return guess(options) === inLanguage(solution, language);
    });
    expect(QUESTIONS).not.toHaveLength(0);
    expect(hits.length).toBeLessThanOrEqual(QUESTIONS.length / 2);
  });
});
