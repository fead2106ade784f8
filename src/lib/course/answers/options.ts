import type { Text } from '../text';
import { type Answer, squeezed } from './answer';

const HIGH = /^(H|HI|1|HIGH|HOCH)(-?(PEGEL|LEVEL))?$/;
const LOW = /^(L|LO|0|LOW|TIEF|NIEDRIG)(-?(PEGEL|LEVEL))?$/;
const EITHER = /^(X|-|ANY|BELIEBIG|EGAL)$/;

function binary(
  names: readonly [string, string],
  right: 0 | 1 | 'X',
  offerEither: boolean,
): Answer {
  const options = offerEither ? [...names, 'X'] : names;
  return {
    entry: { by: 'toggle', options: Object.fromEntries(options.map((name) => [name, name])) },
    solution: right === 'X' ? right : names[right],
    format: { de: `Schreibe ${names.join(' oder ')}.`, en: `Write ${names.join(' or ')}.` },
    accepts(text) {
      const word = squeezed(text);
      if (EITHER.test(word)) return right === 'X';
      if (!HIGH.test(word) && !LOW.test(word)) return undefined;
      return right === 'X' || HIGH.test(word) === (right === 1);
    },
  };
}

export function level(right: 'H' | 'L'): Answer {
  return binary(['L', 'H'], right === 'H' ? 1 : 0, false);
}

/** With `offerEither` there is an X to choose too. A bit that does not matter may be anything. */
export function bit(right: 0 | 1 | 'X', offerEither = right === 'X'): Answer {
  return binary(['0', '1'], right, offerEither);
}

/** One of several sentences, by id. */
export function choice(options: Readonly<Record<string, Text>>, right: string): Answer {
  return {
    entry: { by: 'choice', options },
    solution: options[right],
    format: { de: 'Wähle eine der Antworten.', en: 'Choose one of the answers.' },
    accepts: (text) => (Object.hasOwn(options, text) ? text === right : undefined),
  };
}

/** A type number. The maker's letters before and after it do not matter, nor does the family. */
export function chipType(right: string): Answer {
  const digits = (text: string): string | undefined =>
    /^[A-Z]*(\d+)(?:LS(\d+))?[A-Z]*(?:-\d+)?$/
      .exec(squeezed(text).replace(/^74-?LS-?/, '74LS'))
      ?.slice(1)
      .join('');
  return {
    entry: { by: 'typing' },
    solution: right,
    format: { de: 'Schreibe den Typ wie 74LS00.', en: 'Write the type like 74LS00.' },
    accepts: (text) => (digits(text) === undefined ? undefined : digits(text) === digits(right)),
  };
}
