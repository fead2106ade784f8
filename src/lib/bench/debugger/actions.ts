import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';

export type DebuggerAction = { kind: 'debugger' };

export const DEBUGGER_HANDLERS: Handlers<DebuggerAction> = { debugger: () => {} };

export const DEBUGGER_RULES: Readonly<Record<string, Rule>> = {};
