// Where head, separator and controller have got to: all that a forecast changes.
import type { State as ControllerState } from '$lib/chips/fd1793/state';
import { freeRunning, type Loop } from '$lib/chips/fdc9216-loop';
import { type Framer, newFramer } from '$lib/chips/recording/framer';
import { NEVER, type Time } from '$lib/sim/time';
import type { DriveState } from '../mechanism/state';

type FluxPlace = Pick<DriveState, 'fluxIndex' | 'fluxPosition' | 'fluxTurn'>;

/** What is on the pins and in the timers while the chips simulate themselves. */
export class Signals {
  /** When the next read pulse begins, and when the last one ends. */
  pulse: Time = NEVER;
  pulseEnd: Time = NEVER;
  windowEnd: Time = NEVER;
  /** When /SEPD falls in the present window, if it does. */
  sepd: Time = NEVER;
  sepclk = 0;

  copy(other: Signals): void {
    this.pulse = other.pulse;
    this.pulseEnd = other.pulseEnd;
    this.windowEnd = other.windowEnd;
    this.sepd = other.sepd;
    this.sepclk = other.sepclk;
  }
}

// Field by field, since this is done for each byte and Object.assign is many times slower.

function copyFlux(to: FluxPlace, from: FluxPlace): void {
  to.fluxIndex = from.fluxIndex;
  to.fluxPosition = from.fluxPosition;
  to.fluxTurn = from.fluxTurn;
}

function copyLoop(to: Loop, from: Loop): void {
  to.window = from.window;
  to.remainder = from.remainder;
  to.pulseLead = from.pulseLead;
  to.emptyWindows = from.emptyWindows;
}

function copyFramer(to: Framer, from: Framer): void {
  to.cells = from.cells;
  to.count = from.count;
  to.syncs = from.syncs;
  to.byte = from.byte;
  to.crc = from.crc;
}

/** The last moment of which a forecast is certain. */
export class Checkpoint {
  private readonly signals = new Signals();
  private readonly flux: FluxPlace = { fluxIndex: 0, fluxPosition: 0, fluxTurn: 0 };
  private readonly loop = freeRunning();
  private readonly framer = newFramer();
  private readCell = 0;

  take(signals: Signals, drive: DriveState, loop: Loop, controller: ControllerState): void {
    this.signals.copy(signals);
    copyFlux(this.flux, drive);
    copyLoop(this.loop, loop);
    copyFramer(this.framer, controller.framer);
    this.readCell = controller.readCell;
  }

  putBack(signals: Signals, drive: DriveState, loop: Loop, controller: ControllerState): void {
    signals.copy(this.signals);
    copyFlux(drive, this.flux);
    copyLoop(loop, this.loop);
    copyFramer(controller.framer, this.framer);
    controller.readCell = this.readCell;
  }
}
