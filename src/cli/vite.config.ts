import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { firmware } from '../tools/firmware-plugin.ts';

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Bundles the command line into one file, dist/mfa-lab.js. */
export default defineConfig({
  plugins: [firmware()],
  logLevel: 'error',
  publicDir: false,
  resolve: { alias: { $lib: fromHere('../lib'), $content: fromHere('../../content') } },
  ssr: { noExternal: true },
  build: { ssr: fromHere('mfa-lab.ts'), outDir: 'dist', emptyOutDir: false, target: 'node20' },
});
