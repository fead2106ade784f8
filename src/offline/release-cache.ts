import type { Release } from './release';

/** A whole class shares the line with the pages that it is reading. */
const DOWNLOADS_AT_ONCE = 3;

/**
 * The files of one copy of the site. Each is kept under its path and its digest, so releases lie
 * side by side, share what has not changed, and a broken download goes on where it stopped.
 */
export class ReleaseCache {
  private readonly name: string;

  constructor(
    private readonly scope: string,
    private readonly files: Release['files'],
  ) {
    this.name = `mfa-lab ${scope}`;
  }

  /** Fails unless every file has arrived as it was built. */
  async fill(): Promise<void> {
    const cache = await caches.open(this.name);
    const stored = new Set((await cache.keys()).map(({ url }) => url));
    const missing = Object.keys(this.files).filter((path) => !stored.has(this.keyOf(path)));
    const work = async (): Promise<void> => {
      for (let path = missing.pop(); path; path = missing.pop())
        await cache.put(this.keyOf(path), await this.download(path));
    };
    await Promise.all(Array.from({ length: DOWNLOADS_AT_ONCE }, work));
  }

  async find(path: string): Promise<Response | undefined> {
    const options = { cacheName: this.name, ignoreVary: true };
    if (Object.hasOwn(this.files, path)) return caches.match(this.keyOf(path), options);
    // A page of an earlier release is still open, and asks for one of its own chunks.
    return caches.match(this.scope + path, { ...options, ignoreSearch: true });
  }

  async dropOtherReleases(): Promise<void> {
    const cache = await caches.open(this.name);
    const own = new Set(Object.keys(this.files).map((path) => this.keyOf(path)));
    const others = (await cache.keys()).filter(({ url }) => !own.has(url));
    await Promise.all(others.map((request) => cache.delete(request, { ignoreVary: true })));
  }

  private keyOf(path: string): string {
    return new URL(`${path}?${encodeURIComponent(this.files[path])}`, this.scope).href;
  }

  private async download(path: string): Promise<Response> {
    const integrity = `sha256-${this.files[path]}`;
    const from = (cache: RequestCache): Promise<Response> =>
      fetch(this.scope + path, { integrity, cache, priority: 'low' });
    // What the page has loaded already is in the browser's own cache, but may be outdated.
    const response = await from('force-cache').catch(() => from('reload'));
    // A copy has no address of its own, so a module's imports do not follow a host's redirects.
    return new Response(await response.blob(), { headers: response.headers });
  }
}
