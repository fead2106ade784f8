import { describe, expect, it } from 'vitest';
import { CANDIDATES, Inspector } from '$lib/bench/faults/survey';
import { CASES, findCase, levelOf, LEVELS } from '$lib/course/repair/catalogue';
import { diagnosisOf, judgeDiagnosis } from '$lib/course/repair/diagnosis';
import { sampleOf } from '$lib/course/repair/draw';
import { casesFor } from '$lib/course/repair/exercise';

describe('the catalogue', () => {
  const inspector = new Inspector();

  it('has at least 200 faults that measuring tells apart, all from the netlist', () => {
    expect(new Set(CASES.map(({ signs }) => signs)).size).toBeGreaterThanOrEqual(200);
    expect(CANDIDATES).toEqual(expect.arrayContaining(CASES.map(({ defect }) => defect)));
  });

  it.each(sampleOf(CASES, 'sample', 10))('is right about "$defect"', (known) => {
    expect(inspector.objections(known)).toEqual([]);
  });

  it('is found out when it is wrong', () => {
    const known = { ...findCase('fault dead IC12'), format: 'verify', signs: '0' };
    expect(inspector.objections(known)).toEqual([
      'FORMAT gives not-ready, not verify',
      'its signs have changed, and so may its twins',
    ]);
  });

  it.each(LEVELS)('has plenty at level %i', (level) => {
    expect(CASES.filter(({ defect }) => levelOf(defect) === level).length).toBeGreaterThan(50);
  });

  it.each([
    'not-ready',
    'protected',
    'restore',
    'write',
    'verify',
    'seek',
    'read',
    'dark',
    'supply',
  ])('has faults that lead to "%s"', (symptom) =>
    expect(casesFor({ symptom }).cases).not.toEqual([]),
  );

  it('ends each short way on a reading that a sound machine does not give', () => {
    const inconclusive = CASES.filter(({ way }) => way.at(-1)[1] === way.at(-1)[2]);
    expect(inconclusive).toEqual([]);
  });

  it('has no fault that a learner could not name', () => {
    const isNamed = ({ defect }) => judgeDiagnosis(diagnosisOf(defect), [defect]) === 'right';
    expect(CASES.filter((known) => !isNamed(known))).toEqual([]);
  });
});
