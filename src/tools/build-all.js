// Builds whichever of the site and the command line is out of date. Prints on stderr only.
import { execSync } from 'node:child_process';
import { isStale, pathsIn } from './staleness.js';

/** @type {(script: string) => unknown} */
const run = (script) => execSync(`npm run -s ${script}`, { stdio: ['ignore', 2, 2] });

const sources = [
  ...pathsIn('src', 'content', 'static'),
  'svelte.config.js',
  'vite.config.ts',
].filter((path) => !/i18n.(generated|project\.inlang)/.test(path));

// The build writes this file last.
if (isStale('build/scorm/launcher.js', sources)) run('build');
run('build:cli');
