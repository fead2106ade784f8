// Which part of the capture is on show, and where the cursors stand.
import { indexAt } from '$lib/bench/analyser/capture';
import type { Time } from '$lib/sim/time';
import type { Row } from './rows';

export const CURSORS = ['A', 'B'] as const;
export type Cursor = (typeof CURSORS)[number];

const NARROWEST: Time = 20;
/** Wide enough for a signal to pass a row of gates. */
const CLOSE_UP: Time = 200;

export class Viewport {
  from = $state<Time>(0);
  to = $state<Time>(1);
  cursors = $state<Record<Cursor, Time | null>>({ A: null, B: null });
  /** The cursor that a tap or a jump moves. */
  active = $state<Cursor>('A');
  /** The name of the row whose edges a jump goes to. */
  selected = $state<string | null>(null);
  private start: Time = 0;
  private end: Time = 1;

  get cursor(): Time | null {
    return this.cursors[this.active];
  }

  get distance(): Time | null {
    const { A, B } = this.cursors;
    return A === null || B === null ? null : Math.abs(B - A);
  }

  /** A capture like the one before is shown in the same way. */
  open(start: Time, end: Time): void {
    const alike = start === this.start && end === this.end;
    [this.start, this.end] = [start, Math.max(end, start + 1)];
    this.cursors = { A: null, B: null };
    this.active = 'A';
    if (!alike) this.showAll();
  }

  show(from: Time, span: Time): void {
    const length = Math.min(span, this.end - this.start);
    this.from = Math.max(this.start, Math.min(this.end - length, from));
    this.to = this.from + length;
  }

  showAll(): void {
    this.show(this.start, this.end - this.start);
  }

  closeUp(): void {
    this.centre(this.cursor ?? 0, CLOSE_UP);
  }

  centre(time: Time, span = this.span): void {
    this.show(time - span / 2, span);
  }

  /** Above 1 is closer. The anchor stays where it is: by default the cursor, or the trigger. */
  zoom(factor: number, anchor = this.anchor): void {
    const span = Math.max(NARROWEST, this.span / factor);
    this.show(anchor - ((anchor - this.from) * span) / this.span, span);
  }

  /** By a share of what is on show. */
  pan(share: number): void {
    this.show(this.from + share * this.span, this.span);
  }

  /** On the row's nearest edge, if that is within reach. */
  place(time: Time, row: Row | undefined, reach: Time): void {
    const times = row?.times ?? [];
    const index = indexAt(times, time);
    const [edge] = [times[index], times[index + 1]]
      .filter((edge) => Math.abs(edge - time) <= reach)
      .sort((first, second) => Math.abs(first - time) - Math.abs(second - time));
    this.cursors[this.active] = edge ?? Math.round(Math.max(this.start, Math.min(this.end, time)));
    if (row) this.selected = row.name;
  }

  /** A cursor that has not been placed sets out from the other one, or from the trigger. */
  jump({ times }: Row, direction: 1 | -1): void {
    const from = this.cursor ?? this.cursors.A ?? this.cursors.B ?? -direction / 2;
    const edge =
      direction > 0 ? times.find((time) => time > from) : times.findLast((time) => time < from);
    if (edge === undefined) return;
    this.cursors[this.active] = edge;
    if (!this.isOnShow(edge)) this.centre(edge);
  }

  isOnShow(time: Time | null): time is Time {
    return time !== null && time >= this.from && time <= this.to;
  }

  private get span(): Time {
    return this.to - this.from;
  }

  private get anchor(): Time {
    return [this.cursor, 0].find((time) => this.isOnShow(time)) ?? this.from + this.span / 2;
  }
}
