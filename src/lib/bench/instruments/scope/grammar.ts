import type { Action } from '../../actions';
import { formatTime } from '../../script/units';
import type { Words } from '../../script/words';
import {
  type ChannelNumber,
  COUPLINGS,
  type ScopeSettings,
  TIME_STEPS,
  TRIGGER_MODES,
  VOLT_STEPS,
} from './settings';

const SOURCES = { ch1: 1, ch2: 2, ext: 'ext' } as const;

export function scopeRule(words: Words): Action {
  const set = (settings: Partial<ScopeSettings>): Action => ({ kind: 'scope-set', settings });
  const step = (steps: readonly number[], value: number, show: (step: number) => string): number =>
    steps.includes(value) ? value : words.refuse(`the knob has only ${steps.map(show).join(', ')}`);
  const isOn = (): boolean => words.oneOf(['on', 'off']) === 'on';
  const channel = (channel: ChannelNumber) => (): Action => {
    if (words.accept('position')) return set({ [`position${channel}`]: words.number() });
    if (words.accept('coupling')) return set({ [`coupling${channel}`]: words.oneOf(COUPLINGS) });
    if (words.accept('invert')) return set({ [`invert${channel}`]: isOn() });
    if (!words.accept('volts')) return { kind: 'scope-probe', channel, point: words.tip() };
    return set({ [`voltsPerDivision${channel}`]: step(VOLT_STEPS, words.number(), String) });
  };
  return words.choose<Action>({
    ch1: channel(1),
    ch2: channel(2),
    ext: () => ({ kind: 'scope-probe', channel: 'ext', point: words.tip() }),
    add: () => set({ add: isOn() }),
    time: () => set({ timePerDivision: step(TIME_STEPS, words.time(), formatTime) }),
    trigger: () =>
      set({
        source: SOURCES[words.oneOf(['ch1', 'ch2', 'ext'])],
        slope: words.oneOf<ScopeSettings['slope']>(['rising', 'falling']),
        level: words.number(),
      }),
    mode: () => set({ mode: words.oneOf(TRIGGER_MODES) }),
    autoset: () => ({ kind: 'scope-autoset' }),
  });
}
