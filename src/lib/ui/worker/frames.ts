// What the page is shown of the bench, and how it is sent only what has changed.
import type { Trace } from '$lib/bench/instruments/scope/settings';
import type { Situation } from '$lib/bench/situation';
import type { DemonstrationStatus } from './projector';
import type { UndoStatus } from './undo/history';

export interface Frame {
  readonly situation: Situation;
  /** The oscilloscope's picture for each channel that is in use. */
  readonly traces: readonly (Trace | null)[];
  readonly afterglow: readonly (Trace | null)[];
  readonly reached: number;
  /** While there is one, the frame shows its bench and not the learner's. */
  readonly demonstration: DemonstrationStatus | null;
  readonly undo: UndoStatus;
}

/** What is left out is as it was in the frame before. */
export interface FrameChanges extends Partial<Omit<Frame, 'situation'>> {
  readonly situation: Partial<Situation>;
}

function isSameTrace(a: Trace | null, b: Trace | null): boolean {
  return a === b || (!!a && !!b && a.every((volts, index) => Object.is(volts, b[index])));
}

function areSameTraces(a: Frame['traces'], b: Frame['traces'] | undefined): boolean {
  return a.length === b?.length && a.every((trace, index) => isSameTrace(trace, b[index]));
}

/** Remembers what the page has been sent. */
export class ChangeFinder {
  /** As text, because a part may be an object that the bench goes on changing. */
  private readonly texts = new Map<string, string>();
  private last: Frame | undefined;

  changesIn(frame: Frame): FrameChanges {
    const { situation, traces, afterglow, ...rest } = frame;
    const { last } = this;
    this.last = frame;
    return {
      situation: this.changedParts(situation),
      ...this.changedParts(rest),
      ...(!areSameTraces(traces, last?.traces) && { traces }),
      ...(!areSameTraces(afterglow, last?.afterglow) && { afterglow }),
    };
  }

  /** After that, everything counts as changed. */
  forget(): void {
    this.texts.clear();
    this.last = undefined;
  }

  private changedParts<T extends object>(parts: T): Partial<T> {
    const changed: Partial<T> = {};
    for (const name in parts) {
      const text = JSON.stringify(parts[name]);
      if (text !== this.texts.get(name)) changed[name] = parts[name];
      this.texts.set(name, text);
    }
    return changed;
  }
}
