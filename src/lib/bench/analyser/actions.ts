import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';

export type AnalyserAction = { kind: 'analyser' };

export const ANALYSER_HANDLERS: Handlers<AnalyserAction> = { analyser: () => {} };

export const ANALYSER_RULES: Readonly<Record<string, Rule>> = {};
