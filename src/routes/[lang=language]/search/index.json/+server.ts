import { type Language, LANGUAGES } from '$lib/course/text';
import { buildIndex } from '$lib/ui/search/course-index';
import { documentsIn } from '$lib/ui/search/documents';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () => LANGUAGES.map((lang) => ({ lang }));

export const GET: RequestHandler = ({ params }) =>
  new Response(buildIndex(documentsIn(params.lang as Language)), {
    headers: { 'content-type': 'application/json' },
  });
