import type { ChannelNumber, Coupling, ScopeReading } from '$lib/bench/instruments/scope/settings';
import type { VerticalScale } from './screen';

export interface Channel extends VerticalScale {
  readonly number: ChannelNumber;
  readonly name: string;
  readonly colour: string;
  readonly point: string | null;
  readonly coupling: Coupling;
  readonly inverted: boolean;
}

/** A trace on the screen: one channel, or the sum of both. */
export interface Beam extends VerticalScale {
  /** The channel whose place and scale it has. */
  readonly number: ChannelNumber;
  readonly name: string;
  readonly colour: string;
  /** What stands on its 0 V marker. */
  readonly mark: string;
}

export const EXTERNAL = { name: 'EXT', colour: 'var(--tool-scope-ext)' } as const;
const SUM = { name: 'ADD', colour: '#8dff9e', mark: '+' } as const;

export function channelsOf({ points, settings }: ScopeReading): Channel[] {
  return ([1, 2] as const).map((number) => ({
    number,
    name: `CH${number}`,
    colour: `var(--tool-scope-${number})`,
    point: points[number - 1],
    voltsPerDivision: settings[`voltsPerDivision${number}`],
    position: settings[`position${number}`],
    coupling: settings[`coupling${number}`],
    inverted: settings[`invert${number}`],
  }));
}

export function beamsOf(channels: readonly Channel[], add: boolean): Beam[] {
  const used = channels.filter(({ point }) => point);
  if (add && used.length > 0) return [{ ...channels[0], ...SUM }];
  return used.map((channel) => ({ ...channel, mark: String(channel.number) }));
}

/** The channels as the keys of a `Choice`. */
export function channelOptions(
  channels: readonly (Channel | Beam)[],
): { value: ChannelNumber; text: string; colour: string }[] {
  return channels.map(({ number, name, colour }) => ({ value: number, text: name, colour }));
}
