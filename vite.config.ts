import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';
import { firmware } from './src/tools/firmware-plugin.ts';

export default defineConfig({
  plugins: [firmware(), sveltekit()],
  worker: { format: 'es', plugins: () => [firmware()] },
  server: { fs: { allow: ['content'] } },
});
