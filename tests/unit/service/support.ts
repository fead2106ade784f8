import {
  COLUMNS,
  COLUMNS_PER_DIVISION,
  TRIGGER_DIVISION,
} from '$lib/bench/instruments/scope/settings';
import { situationOf } from '$lib/bench/situation';
import { quantitiesOf } from '$lib/floppy/service/quantities';
import { play } from '../support/script';

/** Drive A turning on the service bench, with its head on a track. */
export function running({ model = 'teac', set = '', disk = 'blank', track = 0 } = {}) {
  return play(`setup service
    drive A model ${model}
    ${set && `drive A set ${set}`}
    disk A ${disk}
    exerciser motor on
    wait 800ms
    exerciser select DS0
    exerciser track ${track}
    exerciser seek
    wait 250ms`);
}

export const truthOf = (bench) => quantitiesOf(situationOf(bench).drives.A);

export const added = (plus, minus) => `scope ch1 A.${plus}
  scope ch2 A.${minus}
  scope ch1 coupling ac
  scope ch2 coupling ac
  scope ch2 invert on
  scope add on
  scope ext EX.INDEX
  scope trigger ext falling 1.5`;

/** One sweep of CH1, as columns with their time from the trigger. */
export function sweep(bench, settings, wait = '450ms') {
  play(`${settings}\nwait 5ms\nscope mode single\nwait ${wait}`, bench);
  const { scope } = bench.instruments;
  const [trace] = scope.screen();
  const width = scope.settings.timePerDivision / COLUMNS_PER_DIVISION;
  return Array.from({ length: COLUMNS }, (_, column) => ({
    time: (column - TRIGGER_DIVISION * COLUMNS_PER_DIVISION) * width,
    low: trace[2 * column],
    high: trace[2 * column + 1],
  })).filter(({ low }) => !Number.isNaN(low));
}

export function peakToPeak(columns, from = 0, to = Infinity) {
  const part = columns.filter(({ time }) => time >= from && time < to);
  return Math.max(...part.map(({ high }) => high)) - Math.min(...part.map(({ low }) => low));
}

/** When a logic signal begins to be high, or low. */
export function edges(columns, slope) {
  const reached = ({ low, high }) => (slope === 'rising' ? high > 2 : low < 1);
  return columns
    .filter((column, at) => at > 0 && reached(column) && !reached(columns[at - 1]))
    .map(({ time }) => time);
}
