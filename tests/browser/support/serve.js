// Serves the production build with the server of `mfa-lab`, from a deep path.
import { runnerImport } from 'vite';

const { pathname: base, port } = new URL(process.argv[2]);
const { module } = await runnerImport('./src/cli/site-server.ts');

module.siteServer('build', base).listen(Number(port), '127.0.0.1');
