// The oscilloscope's words and numbers in the page's language.
import type { ScopeReading } from '$lib/bench/instruments/scope/settings';
import { SECOND, type Time } from '$lib/sim/time';
import { formatNumber, m } from '../../i18n';
import { pointName } from '../../point-name';
import { quantity } from '../quantities';
import type { Channel } from './channels';
import type { Axis } from './cursors.svelte';

export const STATUS_NAMES: Readonly<Record<ScopeReading['status'], () => string>> = {
  triggered: m.instruments_scope_triggered,
  free: m.instruments_scope_free,
  waiting: m.instruments_scope_waiting,
  stopped: m.instruments_scope_stopped,
  searching: m.instruments_scope_searching,
};

export function timeText(time: Time): string {
  return quantity(time / SECOND, 's', formatNumber);
}

export function frequencyText(period: Time): string {
  return period === 0 ? '–' : quantity(SECOND / period, 'Hz', formatNumber);
}

export function voltsText(volts: number): string {
  return `${formatNumber(Number(volts.toFixed(3)))} V`;
}

/** The small ranges are in millivolts, as on the knob. */
export function rangeText(volts: number): string {
  return volts < 0.1 ? quantity(volts, 'V', formatNumber) : voltsText(volts);
}

export function divisionsText(divisions: number): string {
  return `${formatNumber(Number(divisions.toFixed(2)))} div`;
}

/** What a trace is made of, such as "TP9 AC − TP10 AC". */
export function inputsText(channels: readonly Channel[]): string {
  return channels
    .flatMap(({ point, inverted, coupling }) =>
      point ? `${inverted ? '−' : '+'} ${pointName(point)}${coupling === 'ac' ? ' AC' : ''}` : [],
    )
    .join(' ')
    .replace(/^\+ /, '');
}

export function cursorName(axis: Axis, index: number): string {
  const name = axis === 'time' ? m.instruments_scope_time_cursor : m.instruments_scope_volts_cursor;
  return name({ number: index + 1 });
}
