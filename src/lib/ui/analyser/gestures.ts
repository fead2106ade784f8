// The pointer on the waveforms: drag to pan, wheel or pinch to zoom, tap to place a cursor.
import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import { timeAt } from './shapes';
import type { Viewport } from './viewport.svelte';

/** In pixels. */
const TAP_SLACK = 4;
const WHEEL_DOUBLING = 150;
const WHEEL_LINE = 40;

export function gestures(
  view: Viewport,
  ontap: (x: number, y: number) => void,
): Attachment<HTMLElement> {
  return (element) => {
    const pointers = new Map<number, number>();
    let dragging = false;
    const timeUnder = (clientX: number): number => {
      const { left, width } = element.getBoundingClientRect();
      return timeAt({ from: view.from, to: view.to, width }, clientX - left);
    };

    function press({ button, pointerId, clientX }: PointerEvent): void {
      if (button !== 0) return;
      element.setPointerCapture(pointerId);
      dragging = pointers.size > 0;
      pointers.set(pointerId, clientX);
    }

    function move({ pointerId, clientX }: PointerEvent): void {
      const last = pointers.get(pointerId);
      if (last === undefined || (!dragging && Math.abs(clientX - last) < TAP_SLACK)) return;
      dragging = true;
      pointers.set(pointerId, clientX);
      const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
      const apart = (x: number): number => Math.max(TAP_SLACK, Math.abs(x - other!));
      if (other === undefined) view.pan((last - clientX) / element.clientWidth);
      else view.zoom(apart(clientX) / apart(last), timeUnder(other));
    }

    function release({ pointerId, clientX, clientY }: PointerEvent): void {
      const { left, top } = element.getBoundingClientRect();
      if (pointers.delete(pointerId) && !dragging) ontap(clientX - left, clientY - top);
    }

    function turn(event: WheelEvent): void {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE;
      const [x, y] = [event.deltaX * unit, event.deltaY * unit];
      if (event.shiftKey || Math.abs(x) > Math.abs(y)) view.pan((x || y) / element.clientWidth);
      else view.zoom(2 ** (-y / WHEEL_DOUBLING), timeUnder(event.clientX));
    }

    const listeners = [
      on(element, 'pointerdown', press),
      on(element, 'pointermove', move),
      on(element, 'pointerup', release),
      on(element, 'pointercancel', ({ pointerId }) => pointers.delete(pointerId)),
      on(element, 'wheel', turn, { passive: false }),
    ];
    return () => listeners.forEach((remove) => remove());
  };
}
