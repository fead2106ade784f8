import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { boundImports } from './src/tools/bound-imports-plugin.ts';
import { firmware } from './src/tools/firmware-plugin.ts';

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [firmware(), boundImports()],
  resolve: { alias: { $lib: folder('src/lib'), $content: folder('content') } },
  test: {
    include: ['tests/unit/**/*.test.ts'],
    testTimeout: 180_000,
    maxWorkers: '100%',
    // No test leaves anything behind, and shared modules stay compiled and warm.
    isolate: false,
  },
});
