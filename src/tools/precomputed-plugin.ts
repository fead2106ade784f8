import { resolve } from 'node:path';
import { type Plugin, runnerImport } from 'vite';
import { firmware } from './firmware-plugin.ts';

/**
 * A module named `*.precomputed.ts` exports plain data that it derives from something large. The
 * site's build runs it and keeps only the data, so that a page does not load the sources. Tests,
 * the command line and the development server use the module as it is written.
 */
export function precomputed(): Plugin {
  return {
    name: 'mfa-lab:precomputed',
    apply: 'build',
    enforce: 'pre',
    load: {
      filter: { id: /\.precomputed\.ts$/ },
      async handler(id) {
        const { module } = await runnerImport<Record<string, unknown>>(id, {
          logLevel: 'warn',
          plugins: [firmware()],
          resolve: { alias: { $lib: resolve('src/lib'), $content: resolve('content') } },
        });
        const constants = Object.entries(module).map(
          ([name, value]) => `export const ${name} = ${JSON.stringify(value)};`,
        );
        return { code: constants.join('\n'), moduleType: 'js', map: null };
      },
    },
  };
}
