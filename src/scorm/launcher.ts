// The page that the LMS opens. It holds the session, while the course in its frame may reload.
import { findApi } from './api';
import { addressOf, isPlace, type Launcher, type PackageSettings } from './package';
import { LmsSession } from './session';

const settings = JSON.parse(document.body.dataset.settings!) as PackageSettings;
const api = findApi(window);
const session = api && LmsSession.open(api);
const frame = document.createElement('iframe');
const statusLine = document.querySelector('[role=status]')!;

let place =
  [session ? session.location : history.state].find(isPlace) ??
  `${settings.language}/assignment/?${settings.assignment}`;
/** Whether the course has started since the frame was last sent to it. */
let started = false;

const launcher: Launcher = {
  settings,
  session,
  moved(to) {
    place = to;
    started = true;
    history.replaceState(place, '');
  },
  say(text) {
    // A screen reader would repeat it.
    if (statusLine.textContent !== text) statusLine.textContent = text;
  },
};
window.mfaLabLauncher = launcher;

// Where frame.ts cannot step in, a reload ends on the LMS's "not found" page.
frame.addEventListener('load', () => {
  if (!started || frame.contentDocument?.defaultView?.mfaLabPackaged) return;
  started = false;
  frame.contentWindow?.location.replace(new URL(addressOf(place), location.href));
});

addEventListener('pagehide', () => session?.finish());
// A page that the browser has kept has no session any more.
window.addEventListener('pageshow', ({ persisted }) => persisted && location.reload());

frame.title = document.title;
frame.src = addressOf(place);
statusLine.before(frame);
