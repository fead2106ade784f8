import type { DebuggerAction } from '$lib/bench/debugger/actions';
import type { Narration } from '../bench/narration';

export function narrateDebugger(action: DebuggerAction): Narration {
  return { text: action.kind, where: [] };
}
