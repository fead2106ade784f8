import type { Chip } from '$lib/sim/chip';
import type { ClockInput } from '$lib/sim/clock-input';
import type { Input } from '$lib/sim/input';
import type { Pins } from '$lib/sim/pins';
import type { Time } from '$lib/sim/time';
import { BusInterface } from './bus-interface';
import { ClockedTimer } from './clocked-timer';
import { DriveLines } from './drive-lines';
import type { Command, Phase } from './flow';
import { setHeadLoad } from './head-load';
import { commandOf, type PhaseName, PHASES } from './phases';
import { ReadDecoder } from './read-decoder';
import { initialState } from './state';
import { STATUS, statusOf } from './status';
import { byteClocks, COMMAND_START_CLOCKS } from './timing';
import { isType1 } from './type-1';
import { forceInterrupt, INTERRUPT_ON, interruptIfAsked, isForceInterrupt } from './type-4';
import { WriteEncoder } from './write-encoder';

/** Restore at the slowest rate, with the head unloaded and no verify. */
const RESET_COMMAND = 0x03;
const RESET_SECTOR = 1;

/** Joins the chip's units, and hands each event to the phase that the running command is in. */
export class Controller implements Chip {
  readonly state = initialState();
  readonly clock: ClockInput;
  readonly lines: DriveLines;
  readonly bus: BusInterface;
  readonly decoder: ReadDecoder;
  readonly encoder: WriteEncoder;
  private readonly masterReset: Input;
  private readonly delay: ClockedTimer;

  constructor(private readonly pins: Pins) {
    this.clock = pins.clockInput('CLK', (before) => this.clockChanged(before));
    this.masterReset = pins.input('/MR', () => this.sense());
    this.lines = new DriveLines(pins, () => this.sense());
    this.bus = new BusInterface(pins, this);
    this.decoder = new ReadDecoder(pins, this);
    this.encoder = new WriteEncoder(pins, this);
    this.delay = new ClockedTimer(pins, this.clock, this.state, 'delay', () => {
      this.phase.elapsed?.(this);
      this.bus.present();
    });
  }

  get status(): number {
    return statusOf(this.state, this.lines);
  }

  get clocked(): boolean {
    return this.clock.period > 0;
  }

  get command(): Command {
    return commandOf(this.state.command);
  }

  powerOn(): void {
    Object.assign(this.state, initialState());
    for (const unit of [this.lines, this.bus, this.decoder, this.encoder]) unit.powerOn();
    this.sense();
    this.bus.followStrobes();
  }

  // What the units report.

  execute(command: number): void {
    const { state } = this;
    state.command = command;
    if (!state.intrqHeld) state.intrq = false;
    if (isForceInterrupt(command)) return forceInterrupt(this);
    this.abort();
    state.flags = state.interruptOn = 0;
    state.drq = false;
    state.showsType1Status = isType1(command);
    this.wait('starting', COMMAND_START_CLOCKS[this.lines.encoding]);
  }

  byteRead(byte: number, isMark: boolean): void {
    this.phase.byteRead?.(this, byte, isMark);
    this.bus.present();
  }

  byteDue(): void {
    this.phase.byteDue?.(this);
    this.bus.present();
  }

  // What commands are made of.

  hasFlag(flag: number): boolean {
    return (this.state.command & flag) !== 0;
  }

  enter(phase: PhaseName): void {
    this.state.phase = phase;
    this.state.byteCount = 0;
  }

  wait(phase: PhaseName, clocks: number): void {
    this.enter(phase);
    this.delay.start(clocks);
  }

  waitBytes(phase: PhaseName, bytes: number): void {
    this.wait(phase, bytes * byteClocks(this.lines.encoding));
  }

  startWriting(phase: PhaseName): void {
    if (this.lines.writeFault) return this.finish(STATUS.writeFault);
    this.enter(phase);
    this.encoder.start();
  }

  /** Offers a byte to the processor, in place of any that it has not fetched. */
  deliverByte(byte: number): void {
    if (this.bus.requestPending) this.state.flags |= STATUS.lostData;
    this.state.data = byte;
    this.state.drq = true;
  }

  /** The byte that the processor was asked for, or 0 if it is late. */
  collectByte(): number {
    if (!this.bus.requestPending) return this.state.data;
    this.state.flags |= STATUS.lostData;
    return 0;
  }

  /** Ends the command with an interrupt, adding to its status. */
  finish(flags = 0): void {
    this.abort();
    this.state.flags |= flags;
    this.state.intrq = true;
  }

  abort(): void {
    this.delay.stop();
    this.decoder.stop();
    this.encoder.stop();
    this.enter('idle');
    this.state.indexPulses = 0;
  }

  private get phase(): Phase {
    return PHASES[this.state.phase];
  }

  private clockChanged(before: Time): void {
    this.pins.withdrawForecast();
    this.delay.clockChanged(before);
    this.encoder.timer.clockChanged(before);
    this.sense();
    this.bus.followStrobes();
  }

  /** Acts on whatever has changed at /MR and on the drive's lines. */
  private sense(): void {
    if (!this.clocked) return;
    const { state, lines } = this;
    const { atIndex, ready } = lines;
    this.followReset();
    if (atIndex && !state.atIndex) {
      interruptIfAsked(state, INTERRUPT_ON.index);
      this.phase.indexPulse?.(this);
    }
    if (ready !== state.wasReady) {
      interruptIfAsked(state, ready ? INTERRUPT_ON.ready : INTERRUPT_ON.notReady);
    }
    state.atIndex = atIndex;
    state.wasReady = ready;
    if (lines.headEngaged) this.phase.headEngaged?.(this);
    if (state.writing && lines.writeFault) this.finish(STATUS.writeFault);
    this.bus.present();
  }

  private followReset(): void {
    const { state } = this;
    const inReset = this.masterReset.value === 0;
    if (inReset === state.inReset) return;
    state.inReset = inReset;
    if (!inReset) return this.execute(RESET_COMMAND);
    this.abort();
    setHeadLoad(this, false);
    state.command = RESET_COMMAND;
    state.sector = RESET_SECTOR;
    state.flags = state.interruptOn = 0;
    state.drq = state.intrq = state.intrqHeld = false;
    state.showsType1Status = true;
  }
}
