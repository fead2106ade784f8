import { spawn } from 'node:child_process';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { type Command, InvalidArgumentError } from 'commander';
import { builtSite } from './built-site';
import { reporting } from './reporting';
import { EXIT } from './run';
import { siteServer } from './site-server';

const LOOPBACK = '127.0.0.1';
const EVERYWHERE = ['0.0.0.0', '::'];

interface Options {
  readonly port: number;
  /** True for all interfaces. */
  readonly host?: string | true;
  readonly open?: boolean;
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function readHost(text: string): string {
  // Node would take an empty name for all interfaces.
  if (text.trim() === '') throw new InvalidArgumentError('The name is empty.');
  return text.replace(/^\[(.*)\]$/, '$1');
}

export function whyNotListening(
  { code, message }: NodeJS.ErrnoException,
  host: string,
  port: number,
): string {
  if (code === 'EADDRINUSE') return `port ${port} is already in use; choose another with --port`;
  if (code === 'EACCES')
    return `permission to use port ${port} is denied; choose one above 1023 with --port`;
  if (code === 'EADDRNOTAVAIL') return `${host} is not an address of this computer`;
  if (code === 'ENOTFOUND' || code?.startsWith('EAI_')) return `the host ${host} is unknown`;
  return `cannot listen on ${host}, port ${port}: ${message}`;
}

/** The first is for this computer, and any others are for the learners'. */
export function urlsOf({ address, port }: AddressInfo, interfaces = networkInterfaces): string[] {
  const url = (host: string): string =>
    `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
  if (!EVERYWHERE.includes(address)) return [url(address === LOOPBACK ? 'localhost' : address)];
  const outward = Object.values(interfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  return ['localhost', ...outward.map((found) => found.address)].map(url);
}

function openInBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('mfa-lab: found no browser to open'))
    .unref();
}

function serve({ port, host = LOOPBACK, open }: Options): void {
  const name = host === true ? EVERYWHERE[0] : host;
  const server = siteServer(builtSite());
  server.on('error', (error) => {
    console.error(`mfa-lab: ${whyNotListening(error, name, port)}`);
    process.exitCode = EXIT.wrongInput;
  });
  server.listen(port, name, () => {
    const [own, ...others] = urlsOf(server.address() as AddressInfo);
    const forLearners = others.map((url) => `Learners open ${url}`);
    console.log([`MFA Lab is at ${own}`, ...forLearners, 'Ctrl+C stops it.'].join('\n'));
    if (open) openInBrowser(own);
  });
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the course to browsers (the default); takes --port and --host')
    .option('-p, --port <number>', 'the port; 0 for any that is free', readPort, 4173)
    .option('--host [address]', 'serve other computers too; alone, on all interfaces', readHost)
    .option('--open', 'open the course in the browser')
    .action(reporting(serve));
}

/** With Commander's own default command, a mistyped command would count as its argument. */
export function withDefaultCommand(parameters: readonly string[]): string[] {
  const [first = '-'] = parameters;
  const isForServe = first.startsWith('-') && !/^(-h|--help|-V|--version)$/.test(first);
  return isForServe ? ['serve', ...parameters] : [...parameters];
}
