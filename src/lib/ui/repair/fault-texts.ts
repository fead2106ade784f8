// Diagnoses, defects and repairs in words.
import { actionOf, type Defect } from '$lib/bench/faults/defect';
import { typeOf, valueOf } from '$lib/cards/fdc/schematic/parts';
import {
  type Diagnosis,
  diagnosisOf,
  type Finding,
  type Setting,
} from '$lib/course/repair/diagnosis';
import type { Mending } from '$lib/course/repair/work';
import { m } from '../i18n';
import { pointName } from '../point-name';
import { describeNewValue, describeRepair, valueText } from '../repair-tools/texts';

export const KIND_NAMES: Readonly<Record<Diagnosis['kind'], () => string>> = {
  setting: m.repair_kind_setting,
  dead: m.repair_kind_dead,
  reversed: m.repair_kind_reversed,
  wrong: m.repair_kind_wrong,
  shorted: m.repair_kind_shorted,
  gate: m.repair_kind_gate,
  open: m.repair_kind_open,
  break: m.repair_kind_break,
  low: m.repair_kind_low,
  short: m.repair_kind_short,
};

export const FINDING_TEXTS: Readonly<Record<Finding, () => string>> = {
  right: m.repair_finding_right,
  close: m.repair_finding_close,
  wrong: m.repair_finding_wrong,
};

const SETTING_TEXTS: Readonly<Partial<Record<Setting, () => string>>> = {
  'card-number': m.repair_setting_card_number,
  cable: m.repair_setting_cable,
  terminator: m.repair_setting_terminator,
  select: m.repair_setting_select,
  'newer-drive': m.repair_setting_newer,
};
const AT_PART = {
  dead: m.repair_is_dead,
  shorted: m.repair_is_shorted,
  reversed: m.repair_is_reversed,
  wrong: m.repair_is_wrong,
};
const AT_POINT = { open: m.repair_is_open, low: m.repair_is_low, gate: m.repair_is_gate };
const BETWEEN_POINTS = { break: m.repair_is_break, short: m.repair_is_short };

export function describeDiagnosis(diagnosis: Diagnosis): string {
  if ('setting' in diagnosis) {
    const { setting } = diagnosis;
    return SETTING_TEXTS[setting]?.() ?? m.repair_setting_jumper({ name: setting });
  }
  if ('part' in diagnosis) return AT_PART[diagnosis.kind](diagnosis);
  const point = pointName(diagnosis.point);
  if (!('other' in diagnosis)) return AT_POINT[diagnosis.kind]({ point });
  return BETWEEN_POINTS[diagnosis.kind]({ point, other: pointName(diagnosis.other) });
}

/** What a diagnosis need not say. */
function detailOf(defect: Defect): string | undefined {
  const action = actionOf(defect);
  if (action.kind === 'switch') return `${action.name} ${action.on ? 'ON' : 'OFF'}`;
  if (action.kind === 'drive-select') return `${m.equipment_drive(action)}: DS${action.line}`;
  if (action.kind === 'drive-terminator') {
    const state = action.on ? m.panel_terminator_in() : m.panel_terminator_out();
    return `${m.equipment_drive(action)}: ${state}`;
  }
  const fault = action.kind === 'fault' ? action.fault : null;
  switch (fault?.type) {
    case 'wrong':
      return m.repair_instead({ found: fault.chip, sound: typeOf(fault.ic) });
    case 'value':
      return m.repair_instead({
        found: valueText(fault.part, fault.value),
        sound: valueText(fault.part, valueOf(fault.part)!.amount),
      });
    case 'break':
      return m.repair_cut_off({ points: fault.points.map(pointName).join(', ') });
  }
}

export function describeDefect(defect: Defect): string {
  const detail = detailOf(defect);
  return describeDiagnosis(diagnosisOf(defect)) + (detail ? ` (${detail})` : '');
}

export function describeMending(action: Mending): string {
  return action.kind === 'repair'
    ? describeRepair(action.repair)
    : describeNewValue(action.part, action.value);
}
