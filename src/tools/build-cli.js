// Bundles the command line into dist/mfa-lab.js, unless that is newer than all its sources.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isStale, pathsIn } from './staleness.js';

const BUNDLE = 'dist/mfa-lab.js';

const sources = pathsIn('src', 'content').filter((path) => !/^src.(lib.ui|routes)/.test(path));

if (isStale(BUNDLE, sources)) {
  const { build, runnerImport } = await import('vite');
  /** @type {{ module: typeof import('./firmware-plugin.ts') }} */
  const { module } = await runnerImport(resolve('src/tools/firmware-plugin.ts'));
  const result = /** @type {import('vite').Rolldown.RolldownOutput} */ (
    await build({
      configFile: false,
      logLevel: 'error',
      plugins: [module.firmware()],
      resolve: { alias: { $lib: resolve('src/lib'), $content: resolve('content') } },
      ssr: { noExternal: true },
      build: {
        ssr: 'src/cli/mfa-lab.ts',
        target: 'node20',
        write: false,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    })
  );
  // Renamed into place, so that a run that starts meanwhile never reads half a file.
  const draft = `${BUNDLE}.${process.pid}`;
  mkdirSync('dist', { recursive: true });
  writeFileSync(draft, `#!/usr/bin/env node\n${result.output[0].code}`, { mode: 0o755 });
  renameSync(draft, BUNDLE);
}
