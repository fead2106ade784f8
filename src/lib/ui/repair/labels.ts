// Names of levels and symptoms. Lessons use them too, so nothing here loads the catalogue.
import { ERROR_MESSAGES, type Symptom } from '$lib/bench/faults/symptoms';
import type { Level } from '$lib/course/repair/catalogue';
import { m } from '../i18n';

export const LEVEL_TEXTS: Readonly<Record<Level, { title: () => string; holds: () => string }>> = {
  1: { title: m.repair_level_1, holds: m.repair_level_1_text },
  2: { title: m.repair_level_2, holds: m.repair_level_2_text },
  3: { title: m.repair_level_3, holds: m.repair_level_3_text },
};

export function symptomName(symptom: Symptom): string {
  switch (symptom) {
    case 'supply':
      return m.repair_symptom_supply();
    case 'dark':
      return m.repair_symptom_dark();
    case 'silent':
      return m.repair_symptom_silent();
    case 'hangs':
      return m.repair_symptom_hangs();
    default:
      return ERROR_MESSAGES[symptom];
  }
}
