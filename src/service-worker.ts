/// <reference lib="webworker" />
// Keeps the course for offline use. A new release waits until the pages of the old one are closed,
// or until the learner asks for it. docs/hosting.md has the whole story.
import type { Release, WorkerRequest } from './offline/release';
import { ReleaseCache } from './offline/release-cache';

/** src/tools/site-adapter.js writes it at the top of the bundle. */
declare const RELEASE: Release;

const worker = self as unknown as ServiceWorkerGlobalScope;
const { registration } = worker;
const root = new URL(registration.scope).pathname;
const cache = new ReleaseCache(registration.scope, RELEASE.files);

function shellFor(page: string): Response {
  const html = RELEASE.shell
    .replace('%lang%', page.startsWith('de/') ? 'de' : 'en')
    .replaceAll('%root%', () => root)
    .replace('%head%', () => `<script>mfaLabRoot = ${JSON.stringify(root)};</script>`);
  return new Response(html, { headers: { 'Content-Type': 'text/html; charset=utf-8' } });
}

/** Undefined for what is not ours: the scope may hold other sites, or another copy of this one. */
function answerTo(request: Request): Response | Promise<Response> | undefined {
  if (request.method !== 'GET' || !request.url.startsWith(registration.scope)) return undefined;
  const { pathname, search } = new URL(request.url);
  const path = pathname.slice(root.length);
  if (request.mode === 'navigate') {
    if (RELEASE.pages.includes(path)) return shellFor(path);
    const page = path.replace(/(^|\/)index\.html$/, '').replace(/[^/]$/, '$&/');
    if (RELEASE.pages.includes(page)) return Response.redirect(registration.scope + page + search);
  }
  if (!Object.hasOwn(RELEASE.files, path) && !path.startsWith('_app/immutable/')) return undefined;
  return cache
    .find(path)
    .catch(() => undefined)
    .then((stored) => stored ?? fetch(request));
}

/** Only when no page of another release can be open, and no other release is on its way. */
async function tidyUp(versionOfPage: string): Promise<void> {
  const windows = await worker.clients.matchAll({ includeUncontrolled: true });
  const pages = windows.filter(({ url }) => url.startsWith(registration.scope));
  const alone = pages.length === 1 && versionOfPage === RELEASE.version;
  if (alone && !registration.installing && !registration.waiting) await cache.dropOtherReleases();
}

/** Fetches again whatever the browser has thrown away since. */
async function check(versionOfPage: string, port: MessagePort): Promise<void> {
  try {
    await cache.fill();
    await tidyUp(versionOfPage);
    port.postMessage(true);
  } catch {
    port.postMessage(false);
  }
}

worker.addEventListener('install', (event) => event.waitUntil(cache.fill()));

// So that the page of the first visit goes on working offline too.
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('fetch', (event) => {
  const answer = answerTo(event.request);
  if (answer) event.respondWith(answer);
});

worker.addEventListener('message', (event) => {
  const request = event.data as WorkerRequest;
  if (request.kind === 'take-over') event.waitUntil(worker.skipWaiting());
  if (request.kind === 'check') event.waitUntil(check(request.version, event.ports[0]));
});
