import { Scorm12API } from 'scorm-again/scorm12';
import { expect, test, vi } from 'vitest';
import { findApi } from '../../../src/scorm/api';
import { isPlace } from '../../../src/scorm/package';
import { LmsSession, timespan } from '../../../src/scorm/session';

function lms(core = {}) {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { core: { student_id: '7', student_name: 'Muster, Anna', ...core } } });
  return api;
}

test('score and status never go back, and the session is finished once', () => {
  const api = lms({ score: { raw: '40' } });
  const finish = vi.spyOn(api, 'LMSFinish');
  const session = LmsSession.open(api);
  expect(session.student).toEqual({ id: '7', name: 'Anna Muster' });
  expect(session.report({ percent: 30, complete: true, suspendData: 'v1' })).toBe(true);
  session.report({ percent: 10, complete: false, suspendData: 'v1' });
  session.finish();
  session.finish();
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(['40', 'completed']);
  expect(finish).toHaveBeenCalledOnce();
});

test('a refused commit is tried again, and an accepted one is not', () => {
  const api = lms();
  const session = LmsSession.open(api);
  const commit = vi.spyOn(api, 'LMSCommit').mockReturnValueOnce('false');
  const report = () => session.report({ percent: 5, complete: false, suspendData: 'v1' });
  expect([report(), report(), report()]).toEqual([false, true, true]);
  expect(commit).toHaveBeenCalledTimes(2);
});

test("the API is found in an opener's parent, beyond a window of another origin", () => {
  const API = lms();
  const foreign = {
    opener: { parent: { API } },
    get API() {
      throw new Error('SecurityError');
    },
  };
  foreign.parent = foreign;
  expect(findApi({ parent: foreign })).toBe(API);
  foreign.opener = foreign;
  expect(findApi({ parent: foreign })).toBeUndefined();
});

test('time is written as CMITimespan', () => {
  expect(timespan(26 * 3_600_000 + 61_500)).toBe('0026:01:01.50');
});

test('a stored location cannot lead out of the package', () => {
  const places = ['de/fdc/a6.3/?fault=x', 'de/../../', '//de/', ''];
  expect(places.filter(isPlace)).toEqual([places[0]]);
});
