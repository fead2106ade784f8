// What is drawn, one below the other: the channels, then what was decoded from them.
import { type CapturedChannel, merge, type Trace, valueAt } from '$lib/bench/analyser/capture';
import { hexDigits } from '$lib/bench/analyser/channels';
import { type BusCycle, cycleText, isPortCycle } from '$lib/bench/analyser/decode/bus-cycles';
import type { Field, RecordedByte, Recording } from '$lib/bench/analyser/decode/recording';
import type { Analysis } from '$lib/bench/analyser/summary';
import { hex } from '$lib/bench/hex';
import type { Time } from '$lib/sim/time';
import { m } from '../i18n';
import { numberText, type Span } from './shapes';
import { fieldTexts } from './texts';

/** `times` are where the cursors can jump to. */
export type Row = { readonly name: string; readonly times: Float64Array } & (
  | { readonly kind: 'line'; readonly trace: Trace }
  | { readonly kind: 'bus'; readonly trace: Trace; readonly digits: number }
  | { readonly kind: 'decoded'; readonly spans: readonly Span[] }
  | { readonly kind: 'empty' }
);

/** By `Level`. */
const LEVEL_LETTERS = 'LHZ?';
/** A strobe is too short for its words, so they may run on for so long. */
const CYCLE_ROOM: Time = 4000;

const BYTE_TONES: Readonly<Record<RecordedByte['role'], Span['tone']>> = {
  gap: 'quiet',
  sync: 'accent',
  mark: 'accent',
  content: 'plain',
  crc: 'accent',
};

export function channelRow(channel: CapturedChannel): Row {
  const { name, lines } = channel;
  if (lines.length === 1) return { name, kind: 'line', trace: lines[0], times: lines[0].times };
  const trace = merge(lines);
  return { name, kind: 'bus', trace, times: trace.times, digits: hexDigits(channel) };
}

export function emptyRow(name: string): Row {
  return { name, kind: 'empty', times: new Float64Array() };
}

function decodedRow(name: string, spans: readonly Span[]): Row {
  return { name, kind: 'decoded', spans, times: Float64Array.from(spans, ({ start }) => start) };
}

function cycleSpan(cycle: BusCycle): Span {
  const text = cycleText(cycle);
  const end = Math.max(cycle.end, cycle.start + CYCLE_ROOM);
  const tone = isPortCycle(cycle) ? 'accent' : 'quiet';
  return { start: cycle.start, end, text, short: cycle.kind, tone };
}

function fieldSpan(field: Field): Span {
  const { start, end, crcGood } = field;
  const [text, short] = fieldTexts(field);
  return { start, end, text, short, tone: crcGood === null ? 'plain' : crcGood ? 'good' : 'bad' };
}

function recordingRows({ bytes, fields }: Recording): Row[] {
  const spans = bytes.map(({ start, end, role, value }) => {
    return { start, end, text: hex(value, 2), tone: BYTE_TONES[role] };
  });
  return [
    decodedRow(m.analyser_row_bytes({ encoding: fields[0].encoding.toUpperCase() }), spans),
    decodedRow(m.analyser_row_fields(), fields.map(fieldSpan)),
  ];
}

/** Of several signals with flux changes, the first that has a mark is decoded. */
export function firstRecording({ recordings }: Analysis): Recording | undefined {
  return recordings.find(({ fields }) => fields.length > 0);
}

export function decodedRows(analysis: Analysis): Row[] {
  const { cycles } = analysis;
  const recording = firstRecording(analysis);
  return [
    ...(cycles?.length ? [decodedRow(m.analyser_row_cycles(), cycles.map(cycleSpan))] : []),
    ...(recording ? recordingRows(recording) : []),
  ];
}

/** What a channel shows at the time. */
export function readingOf(row: Row, time: Time): string {
  if (row.kind === 'line') return LEVEL_LETTERS[valueAt(row.trace, time)];
  return row.kind === 'bus' ? numberText(valueAt(row.trace, time), row.digits) : '';
}
