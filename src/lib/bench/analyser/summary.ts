// A capture with what was decoded in it, and the little of that which a worksheet grades.
import type { Encoding } from '$lib/chips/recording/cells';
import { ID } from '$lib/chips/recording/marks';
import type { Time } from '$lib/sim/time';
import { type Capture, edgesOf } from './capture';
import { type BusCycle, decodeBusCycles, isPortCycle } from './decode/bus-cycles';
import { decodeRecordings, type Field, type Recording } from './decode/recording';
import type { Trigger } from './trigger';

const SUMMARY_ITEMS = 8;

export interface Analysis extends Capture {
  readonly cycles: readonly BusCycle[] | null;
  readonly recordings: readonly Recording[];
}

export interface LineSummary {
  readonly rising: number;
  readonly falling: number;
  /** The mean time between rising edges, if there are several. */
  readonly period: Time | null;
}

export interface CaptureSummary extends Omit<Capture, 'channels'> {
  /** What it was taken with; null if it was stopped before that came. */
  readonly trigger: Trigger | null;
  /** By channel, for those that are one line. */
  readonly lines: Readonly<Record<string, LineSummary>>;
  /** The first few OUTs and INs, from the one that triggered. */
  readonly cycles: readonly BusCycle[];
  /** The first few, of the first signal that has any. */
  readonly ids: readonly (Record<keyof typeof ID, number> & { crcGood: boolean })[];
  readonly dataFields: readonly { mark: number; size: number; crcGood: boolean | null }[];
  readonly encoding: Encoding | null;
}

/** A signal that follows a strobe through a few gates still belongs to its cycle. */
const GATE_DELAYS: Time = 200;

export function analyse(capture: Capture): Analysis {
  return { ...capture, cycles: decodeBusCycles(capture), recordings: decodeRecordings(capture) };
}

export function idOf({ content }: Field): Record<keyof typeof ID, number> {
  const [track, side, sector, sizeCode] = content;
  return { track, side, sector, sizeCode };
}

function summariseLines({ channels }: Capture): CaptureSummary['lines'] {
  const singles = channels.filter(({ lines }) => lines.length === 1);
  return Object.fromEntries(
    singles.map(({ name, lines: [line] }) => {
      const rises = edgesOf(line, 'rising');
      const rising = rises.length;
      const period = rising > 1 ? Math.round((rises[rising - 1] - rises[0]) / (rising - 1)) : null;
      return [name, { rising, falling: edgesOf(line, 'falling').length, period }];
    }),
  );
}

export function summarise(analysis: Analysis, trigger: Trigger | null): CaptureSummary {
  const { at, start, end, full, cycles, recordings } = analysis;
  const fields = recordings.find(({ fields }) => fields.length > 0)?.fields ?? [];
  const first = <T>(all: readonly T[], wanted: (one: T) => boolean): T[] =>
    all.filter(wanted).slice(0, SUMMARY_ITEMS);
  return {
    at,
    start,
    end,
    full,
    trigger,
    lines: summariseLines(analysis),
    cycles: first(cycles ?? [], (cycle) => isPortCycle(cycle) && cycle.end >= -GATE_DELAYS),
    ids: first(fields, ({ kind, crcGood }) => kind === 'id' && crcGood !== null).map((field) => ({
      ...idOf(field),
      crcGood: field.crcGood!,
    })),
    dataFields: first(fields, ({ kind }) => kind === 'data').map(({ mark, content, crcGood }) => ({
      mark,
      size: content.length,
      crcGood,
    })),
    encoding: fields[0]?.encoding ?? null,
  };
}
