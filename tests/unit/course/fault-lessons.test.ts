import { describe, expect, test } from 'vitest';
import { situationOf } from '$lib/bench/situation';
import { continuity } from '../../../content/fdc/faults/cells';
import { play } from '../support/script';

describe('a continuity cell on a card with a solder bridge', () => {
  const judge = (other, script) =>
    continuity('IC3.14', other, 'apart').judge({
      situation: situationOf(play(`fault short IC3.13 IC3.14\nmeter ohms\n${script}`)),
    });

  test('counts the bridge and marks it, whichever way round the leads are', () => {
    const verdict = judge('IC3.13', 'meter red IC3.13\nmeter black IC3.14');
    expect(verdict).toEqual({ right: true, value: '0 Ω', deviates: true });
  });

  test('does not mark what a sound card shows too', () => {
    const verdict = judge('MP.0V', 'meter red IC3.14');
    expect(verdict).toEqual({ right: true, value: 'OL', deviates: false });
  });

  test.each([
    ['meter black IC3.15', 'not on the points'],
    ['meter volts', 'set to volts'],
    ['power on', 'power is still on'],
    ['ground MP.M', 'ground lead'],
  ])('names the mistake after "%s"', (mistake, words) => {
    const { right, miss } = judge('IC3.13', `meter red IC3.14\nmeter black IC3.13\n${mistake}`);
    expect(right).toBe(false);
    expect(miss.en).toContain(words);
  });
});
