// A drive exerciser: switches, keys and lamps on the drive cable, in place of a controller.
// Its controls follow the service manual's use of one; its circuit and its timing are our own.
import { type Chip, type ChipType, pinNames, TTL_SUPPLY } from '$lib/sim/chip';
import type { Input } from '$lib/sim/input';
import type { Output } from '$lib/sim/output';
import type { Pins } from '$lib/sim/pins';
import { MS, SECOND, type Time, US } from '$lib/sim/time';
import type { Timer } from '$lib/sim/timer';
import {
  type ExerciserCommand,
  type ExerciserFace,
  type ExerciserSwitches,
  type Motion,
  RESTING_SWITCHES,
  type Writing,
} from './service/exerciser-controls';

const SWITCHED_LINES = [...pinNames('/DS', 0, 3), '/MOTOR ON', '/HEAD LOAD', '/SIDE SEL'];
const LAMP_LINES = ['/TRACK0', '/READY', '/WRPT'];
const PULLED_UP = [...LAMP_LINES, '/INDEX', '/RDATA'];

const STEP_PULSE = 10 * US;
/** At each end of an alternating seek. */
const DWELL = 50 * MS;
const MOST_RESTORE_STEPS = 255;
const WRITE_PULSE: Time = 500;
const PULSE_INTERVAL = { '1F': 8 * US, '2F': 4 * US };
/** More than a turn at any setting of the speed. */
const TRACK_TIME = 250 * MS;
const BURST_TIME = 2 * MS;
/** An index pulse is too short for the eye, so its lamp is held on. */
const LAMP_TIME = 60 * MS;
const COUNTER_PATIENCE = 1 * SECOND;

interface State {
  switches: ExerciserSwitches;
  motion: Motion;
  /** Where it takes the head to be, and where that is to go. */
  track: number;
  target: number;
  restoreSteps: number;
  writing: Writing | null;
  indexAt: Time | null;
  period: Time | null;
}

export class Exerciser implements Chip {
  readonly state: State = {
    switches: RESTING_SWITCHES,
    motion: 'rest',
    track: 0,
    target: 0,
    restoreSteps: 0,
    writing: null,
    indexAt: null,
    period: null,
  };
  private powered = false;
  private readonly switched: Output;
  private readonly direction: Output;
  private readonly step: Output;
  private readonly writeGate: Output;
  private readonly writeData: Output;
  private readonly pullUps: Output;
  private readonly lamps: Input;
  private readonly index: Input;
  private readonly stepClock: Timer;
  private readonly gateClock: Timer;
  private readonly dataClock: Timer;

  constructor(private readonly pins: Pins) {
    this.switched = pins.output(SWITCHED_LINES, 'open-collector');
    this.direction = pins.output('/DIRC', 'open-collector');
    this.step = pins.output('/STEP', 'open-collector');
    this.writeGate = pins.output('/WG', 'open-collector');
    this.writeData = pins.output('/WDATA', 'open-collector');
    this.pullUps = pins.output(PULLED_UP, 'resistor');
    this.lamps = pins.input(LAMP_LINES);
    this.index = pins.input('/INDEX', () => this.countIndex());
    this.stepClock = pins.timer('step', () => this.moveOn());
    this.gateClock = pins.timer('write gate', () => this.turnGate());
    this.dataClock = pins.timer('write data', () => this.sendWritePulse());
  }

  get face(): ExerciserFace {
    const { switches, motion, track, writing, indexAt, period } = this.state;
    const sinceIndex = this.pins.now - (indexAt ?? -Infinity);
    return {
      ...switches,
      lit: this.powered,
      motion,
      track,
      writing,
      lamps: {
        track0: this.isLow('/TRACK0'),
        index: this.powered && (this.index.value === 0 || sinceIndex < LAMP_TIME),
        ready: this.isLow('/READY'),
        protect: this.isLow('/WRPT'),
      },
      period: sinceIndex < COUNTER_PATIENCE ? period : null,
    };
  }

  powerOn(): void {
    this.powered = true;
    this.pullUps.set((1 << PULLED_UP.length) - 1);
    this.set({});
  }

  powerOff(): void {
    this.powered = false;
    Object.assign(this.state, { motion: 'rest', track: 0, writing: null, indexAt: null });
  }

  set(changes: Partial<ExerciserSwitches>): void {
    this.state.switches = { ...this.state.switches, ...changes };
    if (!this.powered) return;
    const { select, motor, headLoad, side } = this.state.switches;
    const active = [...[0, 1, 2, 3].map((line) => line === select), motor, headLoad, side === 1];
    this.switched.set(active.reduce((bits, on, bit) => bits | (Number(!on) << bit), 0));
  }

  /** Any key ends what the one before began. */
  press(command: ExerciserCommand): void {
    if (!this.powered) return;
    const { state } = this;
    this.write(null);
    this.stepClock.stop();
    state.motion = 'rest';
    if (command === 'stop') return;
    if (command === 'in' || command === 'out') return this.sendStep(command === 'in');
    state.motion = command;
    state.target = state.switches.trackSwitches;
    state.restoreSteps = 0;
    this.moveOn();
  }

  /** Null ends the writing. */
  write(writing: Writing | null): void {
    if (!this.powered) return;
    this.state.writing = writing;
    this.gateClock.stop();
    this.setGate(writing !== null);
    if (writing?.length === 'track') this.gateClock.start(TRACK_TIME);
    if (writing?.length === 'bursts') this.gateClock.start(BURST_TIME);
  }

  private isLow(line: string): boolean {
    return this.powered && (this.lamps.value & (1 << LAMP_LINES.indexOf(line))) === 0;
  }

  private countIndex(): void {
    if (this.index.value !== 0) return;
    const { state } = this;
    const period = this.pins.now - (state.indexAt ?? -Infinity);
    state.period = period < COUNTER_PATIENCE ? period : null;
    state.indexAt = this.pins.now;
  }

  private moveOn(): void {
    const { state } = this;
    const restoring = state.motion === 'restore';
    if (restoring && this.isLow('/TRACK0')) state.track = 0;
    const arrived = restoring
      ? this.isLow('/TRACK0') || state.restoreSteps++ === MOST_RESTORE_STEPS
      : state.track === state.target;
    if (!arrived) {
      this.sendStep(!restoring && state.target > state.track);
      this.stepClock.start(state.switches.stepRate);
    } else if (state.motion === 'alternate') {
      state.target = state.track === 0 ? state.switches.trackSwitches : 0;
      this.stepClock.start(DWELL);
    } else {
      state.motion = 'rest';
    }
  }

  private sendStep(inwards: boolean): void {
    this.direction.set(Number(!inwards));
    this.step.pulse(0, STEP_PULSE, 1);
    this.state.track = Math.max(0, this.state.track + (inwards ? 1 : -1));
  }

  private setGate(open: boolean): void {
    this.writeGate.set(Number(!open));
    if (open) this.dataClock.start(WRITE_PULSE);
    else this.dataClock.stop();
  }

  private turnGate(): void {
    if (this.state.writing?.length !== 'bursts') return this.write(null);
    this.setGate(this.writeGate.value === 1);
    this.gateClock.start(BURST_TIME);
  }

  private sendWritePulse(): void {
    const pattern = this.state.writing?.pattern;
    if (pattern !== '1F' && pattern !== '2F') return;
    this.writeData.pulse(0, WRITE_PULSE, 1);
    this.dataClock.start(PULSE_INTERVAL[pattern]);
  }
}

export const exerciser: ChipType<Exerciser> = {
  name: 'exerciser',
  pinout: [...SWITCHED_LINES, '/DIRC', '/STEP', '/WG', '/WDATA', ...PULLED_UP, 'VCC', 'GND'],
  supply: TTL_SUPPLY,
  create: (pins) => new Exerciser(pins),
};
