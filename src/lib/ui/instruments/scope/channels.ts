import type { ChannelNumber, ScopeReading } from '$lib/bench/instruments/scope/settings';
import type { VerticalScale } from './screen';

export interface Channel extends VerticalScale {
  readonly number: ChannelNumber;
  readonly name: string;
  readonly colour: string;
  readonly point: string | null;
}

export function channelsOf({ points, settings }: ScopeReading): Channel[] {
  return ([1, 2] as const).map((number) => ({
    number,
    name: `CH${number}`,
    colour: `var(--tool-scope-${number})`,
    point: points[number - 1],
    voltsPerDivision: settings[`voltsPerDivision${number}`],
    position: settings[`position${number}`],
  }));
}

/** The channels as the keys of a `Choice`. */
export function channelOptions(
  channels: readonly Channel[],
): { value: ChannelNumber; text: string; colour: string }[] {
  return channels.map(({ number, name, colour }) => ({ value: number, text: name, colour }));
}
