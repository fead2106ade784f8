// The keys that cross the page. Its parts are marked `data-half` and `data-station`.
import { tick } from 'svelte';
import { focusFirstControl, focusHeading, type FocusMemory } from './focus';

export type Half = 'lesson' | 'bench';

const STATION = '[data-station], [data-stations] > *';

/** On a phone only one half is on show; the split view answers this event by showing the other. */
export const REVEAL_EVENT = 'reveal';

export async function jumpToHalf(memory: FocusMemory, name: Half): Promise<void> {
  const half = document.querySelector(`[data-half=${name}]`);
  if (!half) return;
  half.dispatchEvent(new Event(REVEAL_EVENT));
  await tick();
  if (memory.returnTo(half)) return;
  if (name === 'lesson') focusHeading();
  else focusFirstControl(half);
}

export function otherHalf(): Half {
  return document.activeElement?.closest('[data-half=bench]') ? 'lesson' : 'bench';
}

/** To the next thing on the bench that has a control, or to the one before; round and round. */
export function jumpToStation(memory: FocusMemory, backwards: boolean): void {
  const stations = [...document.querySelectorAll(STATION)];
  if (backwards) stations.reverse();
  const next = stations.findIndex((station) => station.contains(document.activeElement)) + 1;
  for (const station of [...stations.slice(next), ...stations.slice(0, next)])
    if (memory.returnTo(station) || focusFirstControl(station)) return;
}
