// Puts the worker's changes into the page's frame, and tells which of them matter.
import type { Situation } from '$lib/bench/situation';
import type { Frame, FrameChanges } from '../worker/frames';

type Parts = Record<string, unknown>;

const hasParts = (value: unknown): value is Parts =>
  Array.isArray(value) || (value instanceof Object && value.constructor === Object);

/** Keeps each old object in which nothing has changed, so that nothing is redrawn for it. */
function reuseUnchanged<T>(fresh: T, old: unknown): T {
  if (fresh === old || !hasParts(fresh) || !hasParts(old)) return fresh;
  const parts: Parts = fresh;
  const names = Object.keys(parts);
  let same = fresh.constructor === old.constructor && names.length === Object.keys(old).length;
  for (const name of names) {
    parts[name] = reuseUnchanged(parts[name], old[name]);
    same &&= name in old && Object.is(parts[name], old[name]);
  }
  return same ? (old as T) : fresh;
}

/** It uses the changes up. The first must be a whole frame. */
export function withChanges(frame: Frame | undefined, changes: FrameChanges): Frame {
  const situation = { ...frame?.situation, ...changes.situation };
  return reuseUnchanged({ ...frame, ...changes, situation } as Frame, frame);
}

export function isComputing({ setup }: Situation): boolean {
  return setup.power && setup.cards.includes('cpu');
}

/** Whether more has happened than that time has passed and a running bus has flickered. */
export function hasStirred(now: Situation, before: Situation): boolean {
  const { halt, addressStop } = before.display;
  const flickers =
    now.processor?.status === 'running' &&
    now.display.halt === halt &&
    now.display.addressStop === addressStop;
  return (Object.keys(now) as (keyof Situation)[]).some(
    (part) => now[part] !== before[part] && part !== 'now' && !(part === 'display' && flickers),
  );
}
