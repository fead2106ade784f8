// Serves the production build as a plain web host would, from a deep path.
import { createServer } from 'node:http';
import sirv from 'sirv';

const { pathname: base, port } = new URL(process.argv[2]);
const files = sirv('build', { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(base)) return response.writeHead(404).end();
  request.url = request.url.slice(base.length - 1);
  files(request, response);
}).listen(Number(port), '127.0.0.1');
