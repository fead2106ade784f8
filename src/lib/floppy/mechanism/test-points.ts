import type { Analogue } from '$lib/sim/analogue';
import type { AnalogueOutput } from '$lib/sim/analogue-output';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import type { DriveModel } from '../drive-model';
import { sensorVolts } from '../service/pickup';
import {
  type AnalogueSignal,
  LOGIC_SIGNALS,
  type LogicSignal,
  TEST_POINT_SIGNALS,
} from '../service/test-point-names';
import { eraseDelay, writeCurrent } from '../service/write-circuit';
import { narrowTrackOf } from './carriage';
import type { Sensed } from './connector';
import type { Head } from './head';
import { amplified } from './read-signal';
import { adjustmentsOf, type DriveState } from './state';

const GATE_DELAY: Time = 20;
/** In volts. */
const BIAS = { preamplifier: 3, differentiator: 6, write: 6 };
const WRITE_SWING = 0.75;
const RINGING_DETAIL: Time = 500;

const isLogic = (signal: string): signal is LogicSignal =>
  (LOGIC_SIGNALS as readonly string[]).includes(signal);

/** Shows the drive's inner signals on the pins of its model. Nothing in the drive depends on them. */
export class TestPoints {
  private readonly logic: { name: string; signal: LogicSignal; output: Output }[] = [];
  private readonly analogue: { name: string; signal: AnalogueSignal; output: AnalogueOutput }[] =
    [];
  /** Those that follow each pulse, while an instrument is on them. */
  private readData: Output | null = null;
  private writeCurrent: AnalogueOutput | null = null;

  constructor(
    pins: Pins,
    private readonly state: DriveState,
    private readonly model: () => DriveModel,
    private readonly head: Head,
  ) {
    for (const [name, signal] of Object.entries(TEST_POINT_SIGNALS)) {
      if (isLogic(signal)) this.logic.push({ name, signal, output: pins.output(name) });
      else this.analogue.push({ name, signal, output: pins.analogueOutput(name) });
    }
  }

  showLogic({ index, track0, writeProtect }: Sensed): void {
    const { state } = this;
    const { testPoints } = this.model();
    const high: Record<LogicSignal, boolean> = {
      erase: state.writing,
      '/96 tpi': state.tpi !== 96,
      '/index': !index,
      '/read data': true,
      '/protect': !writeProtect,
      '/write gate': !state.writing,
      '/head load': !state.headLoaded,
      '/track 00': !track0,
      '/step': !state.stepping,
    };
    const erasing = eraseDelay(state.writing ? 'on' : 'off', adjustmentsOf(state));
    for (const { name, signal, output } of this.logic) {
      if (!(name in testPoints)) output.release(GATE_DELAY);
      else output.drive(Number(high[signal]), signal === 'erase' ? erasing : GATE_DELAY);
    }
  }

  showAnalogue(): void {
    const { testPoints } = this.model();
    this.readData = this.writeCurrent = null;
    for (const { name, signal, output } of this.logic) {
      if (signal === '/read data' && name in testPoints && output.heard) this.readData = output;
    }
    for (const { name, signal, output } of this.analogue) {
      const shown = name in testPoints && output.heard;
      output.set(shown ? this.voltageOf(signal) : null);
      if (shown && signal === 'write current') this.writeCurrent = output;
    }
  }

  /** Whether an instrument sees each pulse that is read or written. */
  get showsPulses(): boolean {
    return this.readData !== null || this.writeCurrent !== null;
  }

  showReadPulse(width: Time): void {
    this.readData?.pulse(0, width, 1);
  }

  showWritePulse(): void {
    this.writeCurrent?.set(this.writeVoltage());
  }

  private voltageOf(signal: AnalogueSignal): Analogue | number {
    const { state } = this;
    if (signal === 'sensor') return sensorVolts(narrowTrackOf(state), adjustmentsOf(state));
    if (signal === 'write current') return this.writeVoltage();
    const early = signal.startsWith('preamplifier');
    const [bias, shape] = early ? [BIAS.preamplifier, Math.cos] : [BIAS.differentiator, Math.sin];
    const gain = this.model().gain * (signal.endsWith('+') ? 0.5 : -0.5);
    const { waveform } = this.head;
    return waveform ? amplified((position) => gain * waveform(position, shape), bias, state) : bias;
  }

  private writeVoltage(): Analogue | number {
    const { writing, reversedAt, writePolarity } = this.state;
    if (!writing) return BIAS.write;
    const adjustments = adjustmentsOf(this.state);
    const swing = WRITE_SWING * writePolarity;
    return {
      detail: RINGING_DETAIL,
      volts: (time) =>
        BIAS.write + swing * writeCurrent(Math.max(0, time - reversedAt), adjustments),
    };
  }
}
