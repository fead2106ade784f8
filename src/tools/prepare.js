// npm runs this to pack the project or to install it from git, and that needs the build. It also
// runs it after a plain `npm install` in the checkout, such as that of setup.js, which needs none.
import { realpathSync } from 'node:fs';

const { npm_command, npm_config_local_prefix = '.', npm_config_global } = process.env;

const isPlainInstall =
  !/^(pack|publish|link|exec)$/.test(npm_command ?? '') &&
  npm_config_global !== 'true' &&
  realpathSync(npm_config_local_prefix) === realpathSync('.');

if (!isPlainInstall) {
  // These are meant for the npm that called, not for the one that fetches the build's tools.
  for (const setting of ['global', 'location', 'prefix', 'dry_run', 'json'])
    delete process.env[`npm_config_${setting}`];
  await import('./build-all.js');
}
