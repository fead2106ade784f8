import { type Language, LANGUAGES } from '$lib/course/text';

export function match(param: string): param is Language {
  return (LANGUAGES as readonly string[]).includes(param);
}
