import type { Action } from '../actions';
import type { Bench } from '../bench';
import { DRIVE_HANDLERS } from './drives';
import type { Handlers } from './handlers';
import { INSTRUMENT_HANDLERS } from './instruments';
import { MEMORY_HANDLERS } from './memory';
import { PANEL_HANDLERS } from './panels';
import { setUp } from './presets';
import { RACK_HANDLERS } from './rack';

const HANDLERS: Handlers<Action> = {
  setup: (bench, { preset }) => setUp(bench, preset),
  ...RACK_HANDLERS,
  ...PANEL_HANDLERS,
  ...DRIVE_HANDLERS,
  ...MEMORY_HANDLERS,
  ...INSTRUMENT_HANDLERS,
};

export function perform(bench: Bench, action: Action): void {
  // TypeScript cannot see that a handler and an action of the same kind belong together.
  (HANDLERS[action.kind] as (bench: Bench, action: Action) => void)(bench, action);
}
