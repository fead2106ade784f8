// Bundles the command line into dist/mfa-lab.js, unless that is newer than all its sources.
import { mkdirSync, readdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const BUNDLE = 'dist/mfa-lab.js';

/** @type {(path: string) => number} */
const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const sources = ['src', 'content'].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => !/^(lib.ui|routes)/.test(name))
    .map((name) => join(folder, name)),
);

if ([...sources, 'package-lock.json'].some((path) => changedAt(path) > changedAt(BUNDLE))) {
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
  writeFileSync(draft, result.output[0].code);
  renameSync(draft, BUNDLE);
}
