import type { ChannelNumber } from '$lib/bench/instruments/scope/settings';
import type { Beam } from './channels';
import { clamp, DIVISION, HEIGHT, WIDTH } from './screen';

export const AXES = ['time', 'volts'] as const;
export type Axis = (typeof AXES)[number];
export const AXIS_LENGTH: Readonly<Record<Axis, number>> = { time: WIDTH, volts: HEIGHT };

/** A tap as near as this takes hold of a cursor. */
const REACH = DIVISION / 2;

/** Two lines to measure time between, and two for voltage. They are no part of the bench. */
export class Cursors {
  /** The pair that taps and keys move; null while the cursors are off. */
  axis = $state<Axis | null>(null);
  shown = $state.raw<readonly Axis[]>([]);
  /** In the screen's units, from the left and from the bottom. */
  readonly places = $state<Record<Axis, number[]>>({
    time: [2.5 * DIVISION, 9.5 * DIVISION],
    volts: [2.5 * DIVISION, 5.5 * DIVISION],
  });
  preferredChannel = $state<ChannelNumber>(1);
  /** The cursor that was moved last. */
  held = 1;

  /** A pair stays on the screen when the other is chosen. */
  choose(axis: Axis | null): void {
    this.axis = axis;
    this.shown = axis ? AXES.filter((other) => other === axis || this.shown.includes(other)) : [];
    this.held = 1;
  }

  prefer(channel: ChannelNumber): void {
    this.preferredChannel = channel;
  }

  move(axis: Axis, index: number, place: number): void {
    this.places[axis][index] = clamp(Math.round(place), 0, AXIS_LENGTH[axis]);
  }

  /** Takes the cursor that is near. Failing that they take turns: two taps set a pair. */
  grab(axis: Axis, place: number): void {
    const distances = this.places[axis].map((other) => Math.abs(other - place));
    const least = Math.min(...distances);
    this.held = least <= REACH ? distances.indexOf(least) : 1 - this.held;
    this.drag(axis, place);
  }

  drag(axis: Axis, place: number): void {
    this.move(axis, this.held, place);
  }

  /** How far apart a pair is, in divisions. */
  span(axis: Axis): number {
    const [first, second] = this.places[axis];
    return Math.abs(second - first) / DIVISION;
  }

  /** The trace whose scale the voltage cursors read. */
  beamAmong(beams: readonly Beam[]): Beam | undefined {
    return beams.find(({ number }) => number === this.preferredChannel) ?? beams.at(0);
  }
}
