import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import type { Diskette } from '../diskette';
import type { DriveModel } from '../drive-model';
import { firstFluxFrom, type Track, TURN } from '../track';
import { narrowTrackOf } from './carriage';
import { FAINTEST_LEVEL, GREATEST_SHIFT, jitterAt, pulseShift, skewOf } from './pulse-shift';
import { type Waveform, waveformUnder } from './read-signal';
import type { Spindle } from './spindle';
import { adjustmentsOf, type DriveState } from './state';
import { contactOf, type HeadPosition, writeStretch } from './surface-contact';

/** A write goes to the diskette in stretches of this many flux changes: snapshots stay small. */
const STRETCH = 4096;
/** Below this share of full speed the induced voltage is too small for the read amplifier. */
const SLOWEST_READ = 0.5;

/** The selected head: it turns flux changes into pulses and pulses into flux changes. */
export class Head {
  diskette: Diskette | null = null;
  readonly flux: Timer;

  constructor(
    private readonly pins: Pins,
    private readonly state: DriveState,
    private readonly model: () => DriveModel,
    private readonly spindle: Spindle,
    onFluxChange: () => void,
  ) {
    this.flux = pins.timer('flux change', () => {
      onFluxChange();
      this.awaitFollowingFlux();
    });
  }

  get reading(): boolean {
    return this.flux.running;
  }

  /** What the read amplifier is given. */
  get waveform(): Waveform | null {
    return this.diskette && this.listening ? waveformUnder(this.diskette, this.position) : null;
  }

  /** The track that the awaited flux change is on; null if that has been replaced meanwhile. */
  get followedTrack(): Track | null {
    const { state, track } = this;
    return track !== null && track[state.fluxIndex] === state.fluxPosition ? track : null;
  }

  /** Moves on from the awaited flux change, whose pulse is at `time`, and says when the next comes. */
  pulseAfter(track: Track, time: Time): Time {
    this.moveTo(track, this.state.fluxIndex + 1);
    return this.spindle.timeAt(this.pulseTravel, time);
  }

  /** Reads on from where the diskette is now, if it can be read. */
  resumeReading(): void {
    const { state, spindle, diskette } = this;
    const readable = state.selected && this.listening && spindle.speed >= SLOWEST_READ;
    const contact = readable && diskette ? contactOf(diskette, this.position) : null;
    if (!contact || contact.level < FAINTEST_LEVEL) return this.flux.stop();
    state.readCylinder = contact.cylinder;
    state.jitter = jitterAt(contact.level);
    state.skew = skewOf(state.adjustments.asymmetry);
    this.awaitFluxFrom(spindle.travel + 1);
  }

  beginWriting(): void {
    this.state.writing = true;
    this.state.writeStart = this.spindle.travel;
  }

  /** Reverses the write current. */
  writeFluxChange(time: Time): void {
    const { state } = this;
    const travel = this.spindle.travelAt(time);
    const count = state.written.length;
    if (count > 0 && state.writeStart + state.written[count - 1] === travel) return;
    state.writePolarity = -state.writePolarity;
    state.reversedAt = time;
    if (count >= STRETCH) this.commit(travel);
    state.written.push(travel - state.writeStart);
  }

  /** Leaves on the diskette what has been written. Call it before head or diskette move away. */
  endWriting(): void {
    if (!this.state.writing) return;
    this.commit(this.spindle.travel + 1);
    this.state.writing = false;
  }

  /** Looked up each time, since a snapshot or an editor of the surface may replace it. */
  private get track(): Track | null {
    return this.diskette?.track(this.state.readCylinder, this.state.side) ?? null;
  }

  private get position(): HeadPosition {
    const { state } = this;
    const [track, width] = [narrowTrackOf(state), this.model().headWidth];
    return { track, side: state.side, width, adjustments: adjustmentsOf(state) };
  }

  private get listening(): boolean {
    const { headLoaded, writing, upsideDown } = this.state;
    return headLoaded && !writing && !upsideDown;
  }

  private get shifting(): boolean {
    return this.state.jitter !== 0 || this.state.skew !== 0;
  }

  /** How far the diskette will have come when the awaited flux change gives its pulse. */
  private get pulseTravel(): number {
    const { fluxTurn, fluxPosition, fluxIndex, jitter, skew } = this.state;
    const travel = fluxTurn + fluxPosition;
    return this.shifting ? travel + pulseShift(travel, fluxIndex, jitter, skew) : travel;
  }

  private commit(end: number): void {
    const { state } = this;
    const { writeStart: start, written } = state;
    if (this.diskette) writeStretch(this.diskette, this.position, start, end - start, written);
    state.writeStart = end;
    state.written = [];
  }

  private awaitFollowingFlux(): void {
    const track = this.followedTrack;
    if (track) this.flux.startAt(this.pulseAfter(track, this.pins.now));
    else this.awaitFluxFrom(this.spindle.travel + 1);
  }

  private awaitFluxFrom(travel: number): void {
    const { track } = this;
    if (!track?.length) return this.flux.stop();
    const earliest = Math.max(0, travel - (this.shifting ? GREATEST_SHIFT : 0));
    const position = earliest % TURN;
    this.state.fluxTurn = earliest - position;
    this.awaitFlux(track, firstFluxFrom(track, position));
    while (this.pulseTravel < travel) this.awaitFlux(track, this.state.fluxIndex + 1);
  }

  private awaitFlux(track: Track, index: number): void {
    this.moveTo(track, index);
    this.flux.startAt(this.spindle.timeAt(this.pulseTravel));
  }

  private moveTo(track: Track, index: number): void {
    const { state } = this;
    const wraps = index === track.length;
    if (wraps) state.fluxTurn += TURN;
    state.fluxIndex = wraps ? 0 : index;
    state.fluxPosition = track[state.fluxIndex];
  }
}
