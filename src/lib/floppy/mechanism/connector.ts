import { DEAF, EDGES, type Input } from '$lib/sim/input';
import { type Output, RELEASED } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { DriveState } from './state';

export const PINOUT = [
  ...['/INDEX', '/DS0', '/DS1', '/MOTOR ON', '/DIRC', '/STEP', '/WDATA', '/WG'],
  ...['/TRACK0', '/WRPT', '/RDATA', '/SIDE SEL', 'VCC', 'GND'],
];

const CONTROL_LINES = ['/DS0', '/DS1', '/MOTOR ON', '/DIRC', '/STEP', '/WG', '/SIDE SEL'] as const;
const TERMINATED_LINES = [...CONTROL_LINES, '/WDATA'];
const ALL_PULLED_UP = (1 << TERMINATED_LINES.length) - 1;
const DRIVER_DELAY: Time = 50;
/** With no terminator, only the receiver's input current charges the cable after a pulse. */
const UNTERMINATED_RISE: Time = 4500;

export type ControlLine = (typeof CONTROL_LINES)[number];

/** The drive's end of the cable: active-low lines, open-collector drivers, the terminator pack. */
export class Connector {
  private readonly control: Input;
  private readonly writeData: Input;
  private readonly index: Output;
  private readonly track0: Output;
  private readonly writeProtect: Output;
  private readonly readData: Output;
  private readonly terminator: Output;

  constructor(pins: Pins, state: DriveState, onControl: () => void, onWritePulse: () => void) {
    const onWriteData = (): void => {
      if (this.writeData.value === 0) {
        if (pins.now >= state.writeDataLowUntil) onWritePulse();
      } else if (!this.writeData.driven) {
        state.writeDataLowUntil = pins.now + UNTERMINATED_RISE;
      }
    };
    this.control = pins.input(CONTROL_LINES, onControl);
    this.writeData = pins.input('/WDATA', onWriteData, DEAF);
    this.index = pins.output('/INDEX', 'open-collector');
    this.track0 = pins.output('/TRACK0', 'open-collector');
    this.writeProtect = pins.output('/WRPT', 'open-collector');
    this.readData = pins.output('/RDATA', 'open-collector');
    this.terminator = pins.output(TERMINATED_LINES, 'resistor');
  }

  isActive(line: ControlLine): boolean {
    return (this.control.value & (1 << CONTROL_LINES.indexOf(line))) === 0;
  }

  acceptWritePulses(accept: boolean): void {
    this.writeData.attend(accept ? EDGES : DEAF);
  }

  /** Pulls the line low for each that is true. */
  report(index: boolean, track0: boolean, writeProtect: boolean): void {
    this.index.drive(Number(!index), DRIVER_DELAY);
    this.track0.drive(Number(!track0), DRIVER_DELAY);
    this.writeProtect.drive(Number(!writeProtect), DRIVER_DELAY);
  }

  sendReadPulse(width: Time): void {
    this.readData.pulse(0, width, 1);
  }

  terminate(fitted: boolean): void {
    this.terminator.set(fitted ? ALL_PULLED_UP : RELEASED);
  }
}
