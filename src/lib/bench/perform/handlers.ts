import type { Action } from '../actions';
import type { Bench } from '../bench';

/** One function for each kind of action. */
export type Handlers<A extends Action> = {
  readonly [Kind in A['kind']]: (bench: Bench, action: A & { kind: Kind }) => void;
};
