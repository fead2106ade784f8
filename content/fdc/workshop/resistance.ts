import { type Answer, squeezed } from '$lib/course/answers/answer';
import { withPrefix } from './parts-list';

const FACTORS: Readonly<Record<string, number>> = { R: 1, K: 1e3, KILO: 1e3, M: 1e6, MEGA: 1e6 };

/** Reads `4700`, `4.700`, `4,7 kΩ` and `4k7`. */
function readOhms(text: string): number | undefined {
  const word = squeezed(text).replace(/(Ω|OHMS?)$/, '');
  if (/^[1-9]\d{0,2}([.,]\d{3})+$/.test(word)) return Number(word.replace(/\D/g, ''));
  const match = /^(\d+(?:[.,]\d+)?)(R|KILO|K|MEGA|M)?$/.exec(
    word.replace(/^(\d+)([RKM])(\d+)$/, '$1.$3$2'),
  );
  return match ? Number(match[1].replace(',', '.')) * FACTORS[match[2] ?? 'R'] : undefined;
}

export function resistance(ohms: number): Answer {
  return {
    entry: { by: 'typing', unit: 'Ω' },
    solution: withPrefix(ohms, 'Ω'),
    format: {
      de: 'Schreibe den Wert wie 1200, 1,2 k oder 1k2.',
      en: 'Write the value like 1200, 1.2 k or 1k2.',
    },
    accepts(text) {
      const value = readOhms(text);
      return value === undefined ? undefined : Math.round(value) === ohms;
    },
  };
}
