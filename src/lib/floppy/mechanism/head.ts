import type { Pins } from '$lib/sim/pins';
import type { Timer } from '$lib/sim/timer';
import type { Diskette } from '../diskette';
import { firstFluxFrom, overwrite, type Track, TURN } from '../track';
import type { Spindle } from './spindle';
import type { DriveState } from './state';

/** A write goes to the diskette in stretches of this many flux changes: snapshots stay small. */
const STRETCH = 4096;
/** Below this share of full speed the induced voltage is too small for the read amplifier. */
const SLOWEST_READ = 0.5;

/** The selected head: it turns flux changes into pulses and pulses into flux changes. */
export class Head {
  diskette: Diskette | null = null;
  private readonly flux: Timer;

  constructor(
    pins: Pins,
    private readonly state: DriveState,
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

  /** Reads on from where the diskette is now, if it can be read. */
  resumeReading(): void {
    const { state, spindle } = this;
    const readable = !state.writing && !state.upsideDown && spindle.speed >= SLOWEST_READ;
    if (state.selected && readable) this.awaitFluxFrom(spindle.travel + 1);
    else this.flux.stop();
  }

  beginWriting(): void {
    this.state.writing = true;
    this.state.writeStart = this.spindle.travel;
  }

  /** Reverses the write current. */
  writeFluxChange(): void {
    const { state } = this;
    const { travel } = this.spindle;
    const count = state.written.length;
    if (count > 0 && state.writeStart + state.written[count - 1] === travel) return;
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
    return this.diskette?.track(this.state.cylinder, this.state.side) ?? null;
  }

  private commit(end: number): void {
    const { state } = this;
    const track = overwrite(this.track, state.writeStart, end - state.writeStart, state.written);
    this.diskette?.setTrack(state.cylinder, state.side, track);
    state.writeStart = end;
    state.written = [];
  }

  private awaitFollowingFlux(): void {
    const { state, track } = this;
    if (track !== null && track[state.fluxIndex] === state.fluxPosition) {
      this.awaitFlux(track, state.fluxIndex + 1);
    } else {
      this.awaitFluxFrom(this.spindle.travel + 1);
    }
  }

  private awaitFluxFrom(travel: number): void {
    const { track } = this;
    if (!track?.length) return this.flux.stop();
    const position = travel % TURN;
    this.state.fluxTurn = travel - position;
    this.awaitFlux(track, firstFluxFrom(track, position));
  }

  private awaitFlux(track: Track, index: number): void {
    const { state } = this;
    const wraps = index === track.length;
    if (wraps) state.fluxTurn += TURN;
    state.fluxIndex = wraps ? 0 : index;
    state.fluxPosition = track[state.fluxIndex];
    this.flux.startAt(this.spindle.timeAt(state.fluxTurn + state.fluxPosition));
  }
}
