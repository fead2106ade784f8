// The shape in which the data sheet's flow charts are written down.
import type { Controller } from './controller';

/** A place where a command waits, and what it does on each thing that can end the wait. */
export interface Phase {
  /** The delay has passed. */
  elapsed?(chip: Controller): void;
  indexPulse?(chip: Controller): void;
  /** HLT is high. */
  headEngaged?(chip: Controller): void;
  byteRead?(chip: Controller, byte: number, isMark: boolean): void;
  /** The last byte has been written: the phase must encode another, or end the writing. */
  byteDue?(chip: Controller): void;
}

/** What a command does at the points where the flow that it shares with others divides. */
export interface Command {
  start(chip: Controller): void;
  /** The head is loaded and has settled. */
  headReady(chip: Controller): void;
  /** For commands that search for an ID field: whether `state.id` is the one. */
  wantsId?(chip: Controller): boolean;
  /** It is, and its CRC is good. */
  idFound?(chip: Controller): void;
}
