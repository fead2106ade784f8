export const LANGUAGES = ['de', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * Words for a learner; a plain string serves both languages. As in the lessons, `/IOW` in
 * backticks gets an overline, and `IC2.6` lights up on the board.
 */
export type Text = string | Readonly<Record<Language, string>>;

export function inLanguage(text: Text, language: Language): string {
  return typeof text === 'string' ? text : text[language];
}

/** A number with each language's decimal sign. */
export function decimal(value: number, unit: string, digits?: number): Text {
  const number = digits === undefined ? String(value) : value.toFixed(digits);
  return { de: `${number.replace('.', ',')} ${unit}`.trim(), en: `${number} ${unit}`.trim() };
}
