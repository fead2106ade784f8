// Moves the keyboard's focus between parts of the page, and catches it when its element goes.

export type Focusable = HTMLElement | SVGElement;

const CONTROL = 'a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]';

/** Whether the element took the focus, which a hidden, disabled or removed one does not. */
export function tryFocus(element: Focusable | null | undefined, options?: FocusOptions): boolean {
  element?.focus(options);
  return document.activeElement === element;
}

/** Puts the focus on something that is no control, so that reading and Tab go on from there. */
export function focusPlace(place: Focusable): boolean {
  if (!place.matches(CONTROL)) {
    place.tabIndex = -1;
    place.addEventListener('blur', () => place.removeAttribute('tabindex'), { once: true });
  }
  return tryFocus(place, { preventScroll: true });
}

export function focusFirstControl(part: Element): boolean {
  return [...part.querySelectorAll<Focusable>(CONTROL)].some(
    (control) => control.tabIndex >= 0 && tryFocus(control),
  );
}

export function focusHeading(): void {
  const heading = document.querySelector<HTMLElement>('main h1') ?? document.querySelector('main');
  if (heading) focusPlace(heading);
}

function ancestorsOf({ parentElement }: Element): HTMLElement[] {
  return parentElement ? [parentElement, ...ancestorsOf(parentElement)] : [];
}

/** Knows where the focus has been. */
export class FocusMemory {
  private readonly lastIn = new WeakMap<Element, Focusable>();
  private current: { element: Focusable; around: HTMLElement[] } | undefined;
  private readonly observer = new MutationObserver(() => this.rescue());

  constructor(signal: AbortSignal) {
    addEventListener('focusin', ({ target }) => this.note(target as Focusable), { signal });
    // A pointer may well put the focus nowhere.
    addEventListener('pointerdown', () => (this.current = undefined), { signal, capture: true });
    this.observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'inert', 'open'],
    });
    signal.addEventListener('abort', () => this.observer.disconnect());
  }

  /** Whether the focus could go back to where it last was in this part of the page. */
  returnTo(part: Element): boolean {
    return tryFocus(this.lastIn.get(part));
  }

  private note(element: Focusable): void {
    if (element === document.body) return;
    this.current = { element, around: ancestorsOf(element) };
    for (const part of this.current.around) this.lastIn.set(part, element);
  }

  /** If the focused control has gone, the nearest thing around it that is still there takes over. */
  private rescue(): void {
    if (!this.current) return;
    const { element, around } = this.current;
    const gone =
      !element.isConnected ||
      element.matches(':disabled, [inert] *, details:not([open]) > :not(summary) *');
    if (!gone || ![element, document.body].includes(document.activeElement as Focusable)) return;
    this.current = undefined;
    const nearest = around.find((part) => part.isConnected && !part.closest('[inert]'));
    const summary = nearest?.closest('details:not([open])')?.querySelector('summary');
    if (tryFocus(summary)) return;
    const inPage = around.filter((part) => part.closest('main, header, dialog'));
    if (!inPage.some((part) => part.isConnected && focusPlace(part))) focusHeading();
  }
}
