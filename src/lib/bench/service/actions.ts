import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';

export type ServiceAction = never;

export const SERVICE_HANDLERS: Handlers<ServiceAction> = {};

export const SERVICE_RULES: Readonly<Record<string, Rule>> = {};
