import type { SVGAttributes } from 'svelte/elements';

export function isActivationKey({ key }: KeyboardEvent): boolean {
  return key === 'Enter' || key === ' ';
}

/** SVG has no button: these attributes make a shape answer like one. */
export function activates(action: () => void): SVGAttributes<SVGRectElement> {
  return {
    tabindex: 0,
    onclick: action,
    onkeydown(event): void {
      if (!isActivationKey(event)) return;
      event.preventDefault();
      if (!event.repeat) action();
    },
  };
}
