import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';

/** Returns the server's address. */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export function stop(server) {
  server.close();
  server.closeAllConnections();
}

export function builtCommand() {
  execSync('npm run -s build:cli');
  return resolve('dist/mfa-lab.js');
}
