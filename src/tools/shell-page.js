// A page without content, which starts the app at whatever address it is shown under. Offline and
// in an LMS package it stands in for all prerendered pages.
import { readFileSync } from 'node:fs';

/**
 * Its links begin with `%root%`, and its script expects the same path in `mfaLabRoot`.
 * @param {string} prerendered The site's index.html, which names the entry modules.
 * @returns {string}
 */
export function shellPage(prerendered) {
  const global = /__sveltekit_\w+/.exec(prerendered)?.[0];
  const entries = [...prerendered.matchAll(/import\("\.\/(.+?)"\)/g)].map(([, path]) => path);
  if (!global || entries.length !== 2)
    throw new Error('SvelteKit starts its pages differently now');
  const start = `<script>
    ${global} = { base: mfaLabRoot.slice(0, -1) };
    {
      const element = document.currentScript.parentElement;
      Promise.all(${JSON.stringify(entries)}.map((path) => import(mfaLabRoot + path)))
        .then(([kit, app]) => kit.start(app, element));
    }
  </script>`;
  return readFileSync('src/app.html', 'utf8')
    .replaceAll('%sveltekit.assets%/', '%root%')
    .replace('%sveltekit.head%', '%head%')
    .replace('%sveltekit.body%', () => start);
}
