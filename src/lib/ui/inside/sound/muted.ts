const KEY = 'mfa-lab muted';

export function isMuted(): boolean {
  try {
    return localStorage.getItem(KEY) === 'true';
  } catch {
    return false;
  }
}

export function rememberMuted(muted: boolean): void {
  try {
    localStorage.setItem(KEY, String(muted));
  } catch {
    // With storage denied, the choice lasts as long as the page.
  }
}
