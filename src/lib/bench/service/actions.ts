import type { DriveModelName } from '$lib/floppy/drive-model';
import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';
import type { DriveName } from '../setup';

export type ServiceAction = { kind: 'service-model'; drive: DriveName; model: DriveModelName };

export const SERVICE_HANDLERS: Handlers<ServiceAction> = {
  'service-model': ({ rack }, { drive, model }) => rack.drives[drive].setModel(model),
};

export const SERVICE_RULES: Readonly<Record<string, Rule>> = {};
