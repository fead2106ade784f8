import type { Handle } from '@sveltejs/kit';

/** Runs only while the pages are prerendered. */
export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) => html.replace('%lang%', event.params.lang ?? 'en'),
  });
