// Runs in course.html before the app. An LMS serves no index.html for a folder, so the app gets
// the address that it expects, and whatever would fetch such an address is led back here.
import { addressOf, isPlace } from './package';

/** Of the Navigation API, which not every browser has. */
interface NavigateEvent extends Event {
  readonly destination: { readonly url: string; readonly sameDocument: boolean };
}

const folder = new URL('.', location.href);

function detourFor(url: string): string | undefined {
  const place = url.slice(folder.href.length);
  return url.startsWith(folder.href) && isPlace(place) ? folder + addressOf(place) : undefined;
}

function openInNewTab(event: MouseEvent): void {
  const link = (event.target as Element).closest('a');
  const detour = link && detourFor(link.href);
  const asked = event.button === 1 || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!detour || event.button > 1 || !(asked || link.target === '_blank')) return;
  event.preventDefault();
  open(detour);
}

/** A browser recognises other pictures by their contents, but SVG only by the server's word. */
async function retypeSvg({ target }: Event): Promise<void> {
  if (!(target instanceof HTMLImageElement) || !target.src.endsWith('.svg')) return;
  const picture = await (await fetch(target.src)).text();
  target.src = `data:image/svg+xml,${encodeURIComponent(picture)}`;
}

window.mfaLabRoot = folder.pathname;
window.mfaLabPackaged = true;
try {
  window.mfaLabLauncher = parent.mfaLabLauncher;
} catch {
  // In a frame of another origin, there is no launcher.
}

const wanted = new URLSearchParams(location.search).get('at');
history.replaceState(null, '', folder + (isPlace(wanted) ? wanted : ''));

addEventListener('error', retypeSvg, true);
addEventListener('click', openInNewTab, true);
addEventListener('auxclick', openInNewTab, true);
(window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
  const { url, sameDocument } = (event as NavigateEvent).destination;
  const detour = detourFor(url);
  if (sameDocument || !detour || !event.cancelable) return;
  event.preventDefault();
  location.replace(detour);
});
