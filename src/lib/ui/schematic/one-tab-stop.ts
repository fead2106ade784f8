const STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** Makes the dozens of pins in a figure one stop of the Tab key; the arrow keys go between them. */
export function oneTabStop(figure: HTMLElement | SVGElement): () => void {
  const stops = (): HTMLElement[] => [...figure.querySelectorAll<HTMLElement>('[tabindex]')];

  function move(event: Event): void {
    const step = STEPS[(event as KeyboardEvent).key];
    if (!step) return;
    event.preventDefault();
    const all = stops();
    const next = all.at((all.indexOf(event.target as HTMLElement) + step) % all.length)!;
    for (const stop of all) stop.tabIndex = stop === next ? 0 : -1;
    next.focus();
  }

  stops()[0]?.setAttribute('tabindex', '0');
  figure.addEventListener('keydown', move);
  return () => figure.removeEventListener('keydown', move);
}
