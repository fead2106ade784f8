import type { Hands } from '../bench/hands.svelte';

export interface PointingHandlers {
  onpointerenter(): void;
  onpointerleave(event: PointerEvent): void;
  onfocus(): void;
  onblur(): void;
}

/** Lights the point's net while the pointer or the focus is on it. After a finger it stays lit. */
export function pointing(hands: Hands, point: string): PointingHandlers {
  const enter = (): void => void (hands.hovered = point);
  // Removing an element that has the focus blurs it in the middle of an update.
  const leave = (): void => queueMicrotask(() => hands.hovered === point && (hands.hovered = null));
  return {
    onpointerenter: enter,
    onpointerleave: ({ pointerType }) => void (pointerType === 'mouse' && leave()),
    onfocus: enter,
    onblur: leave,
  };
}
