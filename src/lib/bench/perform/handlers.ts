import type { Remark } from '$lib/floppy/remark';
import type { Action } from '../actions';
import type { Bench } from '../bench';

/** Most actions have nothing to say. */
export type Remarks = readonly Remark[] | void;

/** One function for each kind of action. */
export type Handlers<A extends Action> = {
  readonly [Kind in A['kind']]: (bench: Bench, action: A & { kind: Kind }) => Remarks;
};
