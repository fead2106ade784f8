import adapter from '@sveltejs/adapter-static';
import { lessonMarkdown } from './src/tools/lesson-markdown.js';

const UNLINKED_PAGES = ['work', 'teacher', 'assignment', 'print'];

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  preprocess: lessonMarkdown,
  kit: {
    adapter: adapter(),
    alias: { $content: 'content' },
    // Some pages are linked only from what a browser renders later.
    prerender: {
      entries: ['*', ...UNLINKED_PAGES.flatMap((page) => [`/de/${page}/`, `/en/${page}/`])],
    },
    // Relative links let the site work under any sub-path.
    paths: { relative: true },
  },
};
