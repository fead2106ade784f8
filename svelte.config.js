import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  extensions: ['.svelte', '.md'],
  kit: {
    adapter: adapter(),
    alias: { $content: 'content' },
    // Relative links let the site work under any sub-path.
    paths: { relative: true },
  },
};
