// A timing figure is an experiment: a program, what to capture of it, and the edges to point out.
import type { Remark } from '$lib/floppy/remark';
import type { Time } from '$lib/sim/time';
import type { Trigger } from '../trigger';

export interface Marker {
  readonly channel: string;
  /** An edge, or the number that a bus takes on. */
  readonly at: 'rising' | 'falling' | number;
  /** It is the first such edge after the marker of this number, or else after `origin`. */
  readonly after?: number;
  /** A channel that must be low meanwhile. */
  readonly whileLow?: string;
  readonly caption: Remark;
}

export interface Recipe {
  readonly title: Remark;
  /** Whether drive A is selected and turns a formatted diskette. */
  readonly diskette: boolean;
  /** 8085 source, with the names of the ports that run.ts defines. */
  readonly program: string;
  readonly channels: readonly string[];
  readonly trigger: Trigger;
  /** From the trigger, where the search for the markers begins. */
  readonly origin: Time;
  /** They are numbered from 1. */
  readonly markers: readonly Marker[];
  /** What is shown, side by side: from one marker to another, with a margin at both ends. */
  readonly windows: readonly (readonly [first: number, last: number, margin: Time])[];
}

export function marker(
  channel: string,
  at: Marker['at'],
  caption: Remark,
  search: Pick<Marker, 'after' | 'whileLow'> = {},
): Marker {
  return { channel, at, caption, ...search };
}

/** Reads sector 1 by way of the wait port. */
export const READ_SECTOR = `
        MVI A,1
        OUT SECTOR
        MVI A,80H
        OUT COMMAND
NEXT:   OUT WAITING
        IN  DATAREG
        JMP NEXT`;
