import { DRIVE_MODELS, type DriveModelName } from '$lib/floppy/drive-model';
import type { AdjustmentName } from '$lib/floppy/service/adjustments';
import { m } from '../i18n';

/** `tag` is what the picture has room for. */
const ADJUSTERS: Partial<Record<AdjustmentName, { name: () => string; tag?: () => string }>> = {
  speed: { name: m.service_speed, tag: m.service_speed_tag },
  erase: { name: m.service_erase, tag: m.service_erase_tag },
  asymmetry: { name: m.service_asymmetry, tag: m.service_asymmetry_tag },
  termination: { name: m.service_termination, tag: m.service_termination_tag },
  radial: { name: m.service_radial },
  sensor: { name: m.service_sensor },
  stop: { name: m.service_stop, tag: m.service_stop_tag },
  index: { name: m.service_index },
};

export const adjusterName = (name: AdjustmentName): string => ADJUSTERS[name]?.name() ?? name;

export const adjusterTag = (name: AdjustmentName): string =>
  ADJUSTERS[name]?.tag?.() ?? adjusterName(name);

export function modelName(model: DriveModelName): string {
  if (model === 'standard') return m.service_model_standard();
  return model === 'newer' ? m.panel_newer_model() : DRIVE_MODELS[model].name;
}
