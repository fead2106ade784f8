import { lessonMarkdown } from './src/tools/lesson-markdown.js';
import { siteAdapter } from './src/tools/site-adapter.js';

const UNLINKED_PAGES = ['work', 'teacher', 'assignment', 'print'];

/** @type {(page: string) => `/${string}`[]} */
const inBothLanguages = (page) => [`/de/${page}/`, `/en/${page}/`];

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  preprocess: lessonMarkdown,
  kit: {
    adapter: siteAdapter(),
    alias: { $content: 'content' },
    // Some pages are linked only from what a browser renders later.
    prerender: {
      entries: ['*', ...UNLINKED_PAGES.flatMap(inBothLanguages)],
    },
    // Relative links let the site work under any sub-path.
    paths: { relative: true },
    // ui/hosting/offline.svelte.ts does, once the page is usable.
    serviceWorker: { register: false },
  },
};
