/** One build of the site. Paths are relative to the site's folder. */
export interface Release {
  readonly version: string;
  /** See src/tools/shell-page.js. */
  readonly shell: string;
  readonly pages: readonly string[];
  /** The SHA-256 of each file that is needed offline, in Base64. */
  readonly files: Readonly<Record<string, string>>;
}

/** From a page to the service worker. */
export type WorkerRequest =
  | { readonly kind: 'take-over' }
  /** A page of this version is open. The answer on the message's port says if the cache is whole. */
  | { readonly kind: 'check'; readonly version: string };
