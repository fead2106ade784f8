import type { AnalyserAction } from '$lib/bench/analyser/actions';
import type { Narration } from '../bench/narration';
import { m } from '../i18n';
import { conditionName, PRESET_NAMES, timeText } from './texts';

function textOf(action: AnalyserAction): string {
  switch (action.kind) {
    case 'analyser-preset':
      return m.analyser_tell_preset({ name: PRESET_NAMES[action.preset]() });
    case 'analyser-arm':
      return m.analyser_tell_arm();
    case 'analyser-stop':
      return m.analyser_tell_stop();
    case 'analyser-add':
      return m.analyser_tell_add({ name: action.names.join(', ') });
    case 'analyser-remove':
      return m.analyser_tell_remove({ name: action.name });
    case 'analyser-length':
      return m.analyser_tell_length({ length: timeText(action.length) });
    case 'analyser-pretrigger':
      return m.analyser_tell_pretrigger({ percent: action.percent });
    case 'analyser-trigger': {
      const conditions = Object.entries(action.trigger)
        .map(([name, condition]) => `${name} ${conditionName(condition)}`)
        .join(', ');
      return conditions ? m.analyser_tell_trigger({ conditions }) : m.analyser_clear_trigger();
    }
  }
}

export function narrateAnalyser(action: AnalyserAction): Narration {
  return { text: textOf(action), where: ['analyser'] };
}
