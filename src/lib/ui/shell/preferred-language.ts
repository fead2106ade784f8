import { type Language, LANGUAGES } from '$lib/course/text';

const KEY = 'mfa-lab language';

/** The language last used here, or else the first of the browser's that we speak. */
export function preferredLanguage(): Language {
  const wishes = [recall(), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.flatMap((wish) => LANGUAGES.filter((language) => language === wish))[0] ?? 'en';
}

export function rememberLanguage(language: Language): void {
  try {
    localStorage.setItem(KEY, language);
  } catch {
    // With storage denied, the browser's language will do.
  }
}

function recall(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}
