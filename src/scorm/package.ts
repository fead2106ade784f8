// What the launcher, its frame and the app agree on. A "place" is an address relative to the
// package's folder, such as `de/fdc/a6.3/`. No file lies there: course.html shows it.
import type { LmsSession } from './session';

export const LAUNCH_PAGE = 'index.html';
export const COURSE_PAGE = 'course.html';

export interface PackageSettings {
  readonly language: 'de' | 'en';
  /** The query of the assignment's link. */
  readonly assignment: string;
}

export interface Launcher {
  readonly settings: PackageSettings;
  /** Undefined without an LMS. */
  readonly session: LmsSession | undefined;
  /** The frame is now there. */
  moved(place: string): void;
  /** Shows a line below the frame. */
  say(text: string): void;
}

declare global {
  interface Window {
    /** The path of the site's folder; see src/tools/shell-page.js. */
    mfaLabRoot?: string;
    mfaLabPackaged?: boolean;
    mfaLabLauncher?: Launcher;
  }
}

export function isPlace(text: unknown): text is string {
  return typeof text === 'string' && /^(de|en)\/(\w[\w.-]*\/)*([?#].*)?$/.test(text);
}

export function addressOf(place: string): string {
  return `${COURSE_PAGE}?${new URLSearchParams({ at: place })}`;
}
