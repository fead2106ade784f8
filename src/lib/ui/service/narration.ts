import type { ServiceAction } from '$lib/bench/service/actions';
import type { ExerciserSwitches } from '$lib/floppy/service/exerciser-controls';
import type { Narration } from '../bench/narration';
import { m } from '../i18n';
import { KEY_NAMES, LENGTH_NAMES, positionName, SWITCH_NAMES } from './exerciser/engravings';
import { adjusterName, modelName } from './names';

const told = (text: string, ...where: string[]): Narration => ({ text, where });

function tellSwitches(switches: Partial<ExerciserSwitches>): string {
  return (Object.keys(switches) as (keyof ExerciserSwitches)[])
    .map((name) =>
      m.tell_set({ what: SWITCH_NAMES[name], value: positionName(name, switches[name] ?? null) }),
    )
    .join(' ');
}

export function narrateService(action: ServiceAction): Narration {
  switch (action.kind) {
    case 'service-model':
      return told(m.service_tell_model({ ...action, model: modelName(action.model) }), 'service');
    case 'service-jumper':
      return told(
        (action.closed ? m.tell_jumper_closed : m.tell_jumper_open)(action),
        'drive-jumpers',
      );
    case 'service-tpi':
      return told(m.service_tell_tpi(action), 'drive-jumpers');
    case 'service-turn': {
      const tell = action.steps < 0 ? m.service_tell_left : m.service_tell_right;
      return told(tell({ name: adjusterName(action.name) }), `adjuster ${action.name}`);
    }
    case 'service-set':
      return told(m.service_tell_set(action));
    case 'service-clean':
      return told(m.service_tell_clean(action), 'clean');
    case 'service-alignment-disk':
      return told(m.service_tell_alignment(action), `drive ${action.drive}`);
    case 'service-exerciser':
      return told(action.on ? m.service_tell_exerciser() : m.service_tell_card(), 'drive-cable');
    case 'service-computer':
      return told(m.service_tell_computer(), 'drive-cable');
    case 'service-switches':
      return told(tellSwitches(action.switches), 'exerciser');
    case 'service-key':
      return told(m.tell_press({ key: KEY_NAMES[action.command] }), 'exerciser');
    case 'service-write': {
      if (!action.writing) return told(m.service_tell_write_off(), 'exerciser');
      const { pattern, length } = action.writing;
      return told(m.service_tell_write({ pattern, length: LENGTH_NAMES[length] }), 'exerciser');
    }
  }
}
