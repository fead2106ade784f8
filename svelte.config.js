import adapter from '@sveltejs/adapter-static';
import { lessonMarkdown } from './src/tools/lesson-markdown.js';

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  preprocess: lessonMarkdown,
  kit: {
    adapter: adapter(),
    alias: { $content: 'content' },
    // Relative links let the site work under any sub-path.
    paths: { relative: true },
  },
};
