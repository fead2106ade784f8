import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';

export type SurfaceAction = { kind: 'surface' };

export const SURFACE_HANDLERS: Handlers<SurfaceAction> = { surface: () => {} };

export const SURFACE_RULES: Readonly<Record<string, Rule>> = {};
