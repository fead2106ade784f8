import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { firmware } from './src/tools/firmware-plugin.ts';

const folder = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  plugins: [firmware()],
  resolve: { alias: { $lib: folder('src/lib'), $content: folder('content') } },
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 180_000, maxWorkers: '100%' },
});
