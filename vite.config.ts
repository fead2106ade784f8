import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { firmware } from './src/tools/firmware-plugin.ts';

const rolldownOptions = { checks: { pluginTimings: false } };

export default defineConfig({
  plugins: [firmware(), sveltekit()],
  build: { rolldownOptions },
  worker: { format: 'es', rolldownOptions, plugins: () => [firmware()] },
  server: { fs: { allow: ['content'] } },
});
