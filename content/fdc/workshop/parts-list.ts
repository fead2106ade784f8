// The soldered parts as the parts list names them, taken from the card's data.
import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
import type { Cell, Text } from '$lib/course';
import { decimal, inLanguage, type Language } from '$lib/course/text';
import { bandDigits } from '$lib/ui/board/colour-code';
import { figureCell } from './figure-cells';

export const COLOUR_NAMES: Readonly<Record<Language, readonly string[]>> = {
  de: 'schwarz braun rot orange gelb grün blau violett grau weiß'.split(' '),
  en: 'black brown red orange yellow green blue violet grey white'.split(' '),
};

// prettier-ignore
const PREFIXES = [[1e9, 'G'], [1e6, 'M'], [1e3, 'k'], [1, ''], [1e-6, 'µ'], [1e-9, 'n'], [1e-12, 'p']] as const;

export function withPrefix(value: number, unit: string): Text {
  const [factor, prefix] = PREFIXES.find(([least]) => value >= least) ?? [1, ''];
  return decimal(Number((value / factor).toPrecision(3)), prefix + unit);
}

export function coloursOf(ohms: number): Text {
  const named = (language: Language): string =>
    bandDigits(ohms)
      .map((digit) => COLOUR_NAMES[language][digit])
      .join(', ');
  return { de: named('de'), en: named('en') };
}

export function valueOf(name: string): Text {
  const { ohms, farads, name: type } = FDC_PASSIVES[name];
  if (type === 'diode') return { de: 'Diode AA 117', en: 'diode AA 117' };
  if (type === 'crystal') return { de: 'Quarz 4 MHz', en: 'crystal 4 MHz' };
  return farads === undefined ? withPrefix(ohms!, 'Ω') : withPrefix(farads, 'F');
}

export const PART_NAMES = Object.keys(FDC_PASSIVES);

/** All the parts of the same value as this one. */
export function partsLike(name: string): string[] {
  const value = (part: string): string => inLanguage(valueOf(part), 'en');
  return PART_NAMES.filter((other) => value(other) === value(name));
}

/** One line for each value. */
export const PARTS_LIST = PART_NAMES.filter((name) => partsLike(name)[0] === name).map((name) => ({
  names: partsLike(name),
  value: valueOf(name),
}));

export interface PlacingCell extends Cell {
  /** Every place that takes the part in the learner's hand. */
  readonly places: readonly string[];
}

/** Where a part with the value of `example` goes. The answer is the name of a place. */
export function placeLike(example: string): PlacingCell {
  const places = partsLike(example);
  const cell = figureCell(places.join(', '), (text) => {
    const name = text.toUpperCase();
    if (!PART_NAMES.includes(name)) return undefined;
    if (places.includes(name)) return { right: true, value: name };
    const listed = valueOf(name);
    const miss = {
      de: `Für ${name} nennt die Liste etwas anderes: ${inLanguage(listed, 'de')}.`,
      en: `The list has something else for ${name}: ${inLanguage(listed, 'en')}.`,
    };
    return { right: false, value: name, miss };
  });
  return { ...cell, places };
}
