import { describe, expect, it } from 'vitest';
import { assignmentAt, assignmentOf, TITLE_LIMIT, unknownAt } from '$lib/course/assignment';
import { drawExercise, queryForOwn } from '$lib/course/repair/exercise';

const read = (query) => assignmentAt(new URLSearchParams(query));

describe("an assignment's link", () => {
  it('is readable, and gives back every kind of job under its own id', () => {
    const exercises = [
      drawExercise({ level: 2, seed: 'k7mx' }).id,
      drawExercise({ symptom: 'hangs', seed: 'tür' }).id,
      queryForOwn({ defect: 'fault dead IC2', symptom: 'hangs', complaint: 'Geht nicht' }),
    ];
    const made = assignmentOf({ title: 'A & B', sheets: ['a6.3'], exercises, hints: false });
    expect(made.id).toMatch(/^v=1&title=A\+%26\+B&hints=off&sheets=a6\.3&jobs=2\/k7mx,hangs\//);
    expect(read(made.id)).toEqual(made);
  });

  it('is the same however it is typed', () => {
    expect(read('sheets=A6.1,+a6.2,a6.1&jobs=2/K7MX&hints=AUS')).toEqual(
      read('v=1&hints=off&sheets=a6.1,a6.2&jobs=2/k7mx'),
    );
  });

  it('names what it does not know, and keeps the rest', () => {
    const query = new URLSearchParams('sheets=a6.1,z9&jobs=7/x,1/ab,1/smoke/ab');
    expect(assignmentAt(query)).toMatchObject({ sheets: ['a6.1'], exercises: ['level=1&seed=ab'] });
    expect(unknownAt(query)).toEqual(['z9', '7/x', '1/smoke/ab']);
  });

  it('keeps a title to one line of limited length', () => {
    expect(read('sheets=a6.1&title=%3Cb%3E%0A%00x').title).toBe('<b> x');
    expect([...read(`sheets=a6.1&title=${'💾'.repeat(99)}`).title]).toHaveLength(TITLE_LIMIT);
  });

  it('is nothing without a list, and refused if newer or endless', () => {
    expect(read('title=x')).toBeNull();
    expect(() => read('v=2&sheets=a6.1')).toThrow('newer version');
    expect(() => read(`sheets=${'a'.repeat(40_000)}`)).toThrow('too long');
  });
});
