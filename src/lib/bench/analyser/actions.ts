import type { Time } from '$lib/sim/time';
import type { Bench } from '../bench';
import { BenchError } from '../bench-error';
import type { Handlers } from '../perform/handlers';
import type { Rule } from '../script/grammar';
import { formatTime } from '../script/units';
import type { Words } from '../script/words';
import { byName, type Channel, findChannel, hexDigits } from './channels';
// prettier-ignore
import {
  ANALYSER_PRESETS, type AnalyserPreset, type AnalyserSettings, BUS_WIDTH_LIMIT, LENGTHS,
  LINE_LIMIT, presetSettings, PRETRIGGER_STEPS,
} from './settings';
import { LINE_CONDITIONS, readCondition, type Trigger } from './trigger';

export type AnalyserAction =
  | { kind: 'analyser-preset'; preset: AnalyserPreset }
  | { kind: 'analyser-arm' | 'analyser-stop' }
  /** Signals, buses or points. Several become one bus, with the highest bit first. */
  | { kind: 'analyser-add'; names: string[] }
  | { kind: 'analyser-remove'; name: string }
  /** Replaces the whole trigger. */
  | { kind: 'analyser-trigger'; trigger: Trigger }
  | { kind: 'analyser-length'; length: Time }
  | { kind: 'analyser-pretrigger'; percent: number };

function refuse(de: string, en: string): never {
  throw new BenchError({ de, en });
}

function knownChannel(name: string): Channel {
  return (
    findChannel(name) ??
    refuse(
      `„${name}“ ist weder ein Signal wie /IOW noch ein Punkt wie IC2.6.`,
      `"${name}" is neither a signal such as /IOW nor a point such as IC2.6.`,
    )
  );
}

function presentChannel({ channels }: AnalyserSettings, name: string): Channel {
  return (
    byName(channels, name) ??
    refuse(`Der Analysator hat keinen Kanal „${name}“.`, `The analyser has no channel "${name}".`)
  );
}

function withChannel({ channels }: AnalyserSettings, names: readonly string[]): Channel[] {
  const parts = names.map(knownChannel);
  const name = parts.map((part) => part.name).join(',');
  const points = parts.reverse().flatMap((part) => part.points);
  if (points.length === 0 || points.length > BUS_WIDTH_LIMIT) {
    refuse(
      `Ein Kanal hat 1 bis ${BUS_WIDTH_LIMIT} Leitungen.`,
      `A channel has 1 to ${BUS_WIDTH_LIMIT} lines.`,
    );
  }
  if (channels.some((channel) => channel.name === name)) return [...channels];
  if (channels.flatMap((channel) => channel.points).length + points.length > LINE_LIMIT) {
    refuse(
      `Der Analysator hat nur ${LINE_LIMIT} Leitungen. Entferne erst einen Kanal.`,
      `The analyser has only ${LINE_LIMIT} lines. Remove a channel first.`,
    );
  }
  return [...channels, { name, points }];
}

function checkedCondition(channel: Channel, text: string): string {
  const condition = readCondition(channel, text);
  if (condition !== undefined) return condition;
  const { name, points } = channel;
  if (points.length === 1) {
    throw new BenchError(`${name} takes one of ${LINE_CONDITIONS.join(', ')}, not "${text}"`);
  }
  const digits = hexDigits(channel);
  return refuse(
    `„${text}“ passt nicht auf ${name}: ${digits} Hex-Ziffern, X für beliebig.`,
    `"${text}" does not fit ${name}: ${digits} hex digits, with X for any.`,
  );
}

function checkedTrigger(settings: AnalyserSettings, trigger: Trigger): Trigger {
  const conditions = Object.entries(trigger).map(([name, text]) => {
    const channel = presentChannel(settings, name);
    return [channel.name, checkedCondition(channel, text)];
  });
  return Object.fromEntries(conditions.filter(([, condition]) => !/^X+$/.test(condition)));
}

function generatorHasBus({ rack }: Bench): boolean {
  return rack.setup.cards.includes('generator') && rack.generator.state.on;
}

export const ANALYSER_HANDLERS: Handlers<AnalyserAction> = {
  'analyser-preset': (bench, { preset }) =>
    bench.instruments.analyser.set(presetSettings(preset, generatorHasBus(bench))),
  'analyser-arm': ({ instruments: { analyser } }) => analyser.arm(),
  'analyser-stop': ({ instruments: { analyser } }) => analyser.stop(),
  'analyser-add': ({ instruments: { analyser } }, { names }) =>
    analyser.set({ channels: withChannel(analyser.settings, names) }),
  'analyser-remove'({ instruments: { analyser } }, { name }) {
    const { channels, trigger } = analyser.settings;
    const gone = presentChannel(analyser.settings, name);
    analyser.set({
      channels: channels.filter((channel) => channel !== gone),
      trigger: Object.fromEntries(Object.entries(trigger).filter(([on]) => on !== gone.name)),
    });
  },
  'analyser-trigger': ({ instruments: { analyser } }, { trigger }) =>
    analyser.set({ trigger: checkedTrigger(analyser.settings, trigger) }),
  'analyser-length': ({ instruments: { analyser } }, { length }) => analyser.set({ length }),
  'analyser-pretrigger': ({ instruments: { analyser } }, { percent }) =>
    analyser.set({ pretrigger: percent }),
};

function analyser(words: Words): AnalyserAction {
  const name = (): string => words.name('a signal or a point');
  const step = (steps: readonly number[], value: number, show: (step: number) => string): number =>
    steps.includes(value) ? value : words.refuse(`there is only ${steps.map(show).join(', ')}`);
  const conditions = (): Trigger =>
    Object.fromEntries(words.several(() => [name(), words.name('a level, an edge or a number')]));
  return words.choose<AnalyserAction>({
    preset: () => ({ kind: 'analyser-preset', preset: words.oneOf(ANALYSER_PRESETS) }),
    arm: () => ({ kind: 'analyser-arm' }),
    stop: () => ({ kind: 'analyser-stop' }),
    add: () => ({ kind: 'analyser-add', names: words.several(name) }),
    remove: () => ({ kind: 'analyser-remove', name: name() }),
    trigger: () => ({ kind: 'analyser-trigger', trigger: words.accept('now') ? {} : conditions() }),
    length: () => ({ kind: 'analyser-length', length: step(LENGTHS, words.time(), formatTime) }),
    pretrigger: () => ({
      kind: 'analyser-pretrigger',
      percent: step(PRETRIGGER_STEPS, words.number(), String),
    }),
  });
}

export const ANALYSER_RULES: Readonly<Record<string, Rule>> = { analyser };
