import { DEAF, EDGES, type Input } from '$lib/sim/input';
import { type Output, RELEASED } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { DriveState } from './state';

export const PINOUT = [
  ...['/INDEX', '/DS0', '/DS1', '/MOTOR ON', '/DIRC', '/STEP', '/WDATA', '/WG'],
  ...['/TRACK0', '/WRPT', '/RDATA', '/SIDE SEL', 'VCC', 'GND'],
  ...['/DS2', '/DS3', '/HEAD LOAD', '/READY'],
];

const CONTROL_LINES = ['/DS0', '/DS1', '/MOTOR ON', '/DIRC', '/STEP', '/WG', '/SIDE SEL'] as const;
/** Only some models have these. */
const FURTHER_LINES = ['/DS2', '/DS3', '/HEAD LOAD'] as const;
const ALL_LINES = [...CONTROL_LINES, ...FURTHER_LINES];
const TERMINATED_LINES = [...CONTROL_LINES, '/WDATA'];
const DRIVER_DELAY: Time = 50;
/** With no terminator, only the receiver's input current charges the cable after a pulse. */
const UNTERMINATED_RISE: Time = 4500;

export type ControlLine = (typeof ALL_LINES)[number];

export interface Sensed {
  readonly index: boolean;
  readonly track0: boolean;
  readonly writeProtect: boolean;
  readonly ready: boolean;
}

export const SILENT: Sensed = { index: false, track0: false, writeProtect: false, ready: false };

const allHigh = (lines: readonly string[]): number => (1 << lines.length) - 1;

/** The drive's end of the cable: active-low lines, open-collector drivers, the terminator pack. */
export class Connector {
  private readonly control: Input;
  private readonly further: Input;
  readonly writeData: Input;
  private readonly index: Output;
  private readonly track0: Output;
  private readonly writeProtect: Output;
  readonly readData: Output;
  private readonly ready: Output;
  private readonly terminator: Output;
  private readonly furtherTerminator: Output;

  constructor(pins: Pins, state: DriveState, onControl: () => void, onWritePulse: () => void) {
    const onWriteData = (): void => {
      if (this.writeData.value === 0) {
        if (pins.now >= state.writeDataLowUntil) onWritePulse();
      } else if (!this.writeData.driven) {
        state.writeDataLowUntil = pins.now + UNTERMINATED_RISE;
      }
    };
    this.control = pins.input(CONTROL_LINES, onControl);
    this.further = pins.input(FURTHER_LINES, onControl, DEAF);
    this.writeData = pins.input('/WDATA', onWriteData, DEAF);
    this.index = pins.output('/INDEX', 'open-collector');
    this.track0 = pins.output('/TRACK0', 'open-collector');
    this.writeProtect = pins.output('/WRPT', 'open-collector');
    this.readData = pins.output('/RDATA', 'open-collector');
    this.ready = pins.output('/READY', 'open-collector');
    this.terminator = pins.output(TERMINATED_LINES, 'resistor');
    this.furtherTerminator = pins.output(FURTHER_LINES, 'resistor');
  }

  isActive(line: ControlLine): boolean {
    const levels = this.control.value | (this.further.value << CONTROL_LINES.length);
    return (levels & (1 << ALL_LINES.indexOf(line))) === 0;
  }

  acceptFurtherLines(accept: boolean): void {
    this.further.attend(accept ? EDGES : DEAF);
  }

  acceptWritePulses(accept: boolean): void {
    this.writeData.attend(accept ? EDGES : DEAF);
  }

  /** Pulls the line low for each that is true. */
  report({ index, track0, writeProtect, ready }: Sensed): void {
    this.ready.drive(Number(!ready), DRIVER_DELAY);
    this.index.drive(Number(!index), DRIVER_DELAY);
    this.track0.drive(Number(!track0), DRIVER_DELAY);
    this.writeProtect.drive(Number(!writeProtect), DRIVER_DELAY);
  }

  sendReadPulse(width: Time): void {
    this.readData.pulse(0, width, 1);
  }

  terminate(fitted: boolean, furtherLines: boolean): void {
    this.terminator.set(fitted ? allHigh(TERMINATED_LINES) : RELEASED);
    this.furtherTerminator.set(fitted && furtherLines ? allHigh(FURTHER_LINES) : RELEASED);
  }
}
