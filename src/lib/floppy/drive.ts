// A floppy drive with the Shugart interface, as a part of the circuit.
//
// Not modelled: head loading, the time that the carriage takes to move, the erase gap, the +12 V
// supply, ringing on a cable without a terminator, and the backward signal of a diskette that is
// upside down (it gives no read pulses).
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Pins } from '$lib/sim/pins';
import type { Timer } from '$lib/sim/timer';
import type { Diskette } from './diskette';
import {
  DOUBLE_SIDED_40_TRACKS,
  DRIVE_MODELS,
  type DriveModel,
  type DriveModelName,
} from './drive-model';
import { Connector, PINOUT } from './mechanism/connector';
import { Head } from './mechanism/head';
import { Spindle } from './mechanism/spindle';
import { initialState } from './mechanism/state';
import { TURN } from './track';

export { DOUBLE_SIDED_40_TRACKS, type DriveModel };

export function floppyDrive(model: DriveModel = DOUBLE_SIDED_40_TRACKS): ChipType<Drive> {
  return {
    name: model.name,
    pinout: PINOUT,
    supply: TTL_SUPPLY,
    create: (pins) => new Drive(pins, model),
  };
}

/** What a hand can do to it works with or without power. It starts empty, with its lever open. */
export class Drive implements Chip {
  readonly state = initialState();
  private readonly connector: Connector;
  private readonly spindle: Spindle;
  private readonly head: Head;
  private readonly indexEdge: Timer;

  constructor(
    private readonly pins: Pins,
    private readonly standard: DriveModel,
  ) {
    this.connector = new Connector(
      pins,
      this.state,
      () => this.update(),
      () => this.head.writeFluxChange(),
    );
    this.spindle = new Spindle(
      pins,
      this.state,
      () => this.model,
      () => this.update(),
    );
    this.head = new Head(pins, this.state, this.spindle, () =>
      this.connector.sendReadPulse(this.model.readPulse),
    );
    this.indexEdge = pins.timer('index edge', () => this.reportSensors());
  }

  get model(): DriveModel {
    return this.state.model === 'standard' ? this.standard : DRIVE_MODELS[this.state.model];
  }

  get diskette(): Diskette | null {
    return this.head.diskette;
  }

  get cylinder(): number {
    return this.state.cylinder;
  }

  get side(): number {
    return this.state.side;
  }

  get motorOn(): boolean {
    return this.state.motorOn;
  }

  /** The LED shows this. */
  get selected(): boolean {
    return this.state.selected;
  }

  get writing(): boolean {
    return this.state.writing;
  }

  /** Whether it is sending read pulses. */
  get reading(): boolean {
    return this.head.reading;
  }

  get leverClosed(): boolean {
    return this.state.leverClosed;
  }

  get upsideDown(): boolean {
    return this.state.upsideDown;
  }

  get selectJumper(): 0 | 1 {
    return this.state.selectJumper;
  }

  get terminator(): boolean {
    return this.state.terminator;
  }

  /** How far the diskette has turned since the index, from 0 to 1. */
  get angle(): number {
    return (this.spindle.travel % TURN) / TURN;
  }

  /** How fast the diskette turns, from 0 to 1. */
  get speed(): number {
    return this.spindle.speed;
  }

  get rpm(): number {
    return this.spindle.rpm;
  }

  /** In per cent of the nominal speed. */
  get speedSetting(): number {
    return this.state.speedSetting;
  }

  /** Takes the place of any diskette that is in. The lever stays as it is. */
  insert(diskette: Diskette, upsideDown = false): void {
    this.head.endWriting();
    this.head.diskette = diskette;
    this.state.upsideDown = upsideDown;
    this.spindle.seatDiskette();
    this.update();
  }

  eject(): Diskette | null {
    const { diskette } = this;
    this.head.endWriting();
    this.head.diskette = null;
    this.state.upsideDown = false;
    this.update();
    return diskette;
  }

  /** Puts back the diskette that was in when a snapshot was taken. */
  attach(diskette: Diskette | null): void {
    this.head.diskette = diskette;
  }

  /** To be called after the diskette's notch or surface has been changed from outside. */
  senseDiskette(): void {
    this.update();
  }

  setModel(model: DriveModelName): void {
    this.state.model = model;
    this.update();
  }

  setLever(closed: boolean): void {
    this.state.leverClosed = closed;
    this.update();
  }

  /** Turns the speed trimmer. The spindle follows at once. */
  setSpeed(percent: number): void {
    this.state.speedSetting = percent;
    this.update();
  }

  setSelectJumper(line: 0 | 1): void {
    this.state.selectJumper = line;
    this.update();
  }

  setTerminator(fitted: boolean): void {
    this.state.terminator = fitted;
    if (this.state.powered) this.connector.terminate(fitted);
  }

  powerOn(): void {
    this.state.powered = true;
    this.connector.terminate(this.state.terminator);
    this.update();
  }

  powerOff(): void {
    this.state.powered = false;
    this.update();
  }

  /** Upside down, the jacket is where the notch should be. */
  get notchCovered(): boolean {
    return this.diskette !== null && (this.diskette.writeProtected || this.state.upsideDown);
  }

  /** Brings everything in line with the cable and with what a hand has done. */
  private update(): void {
    const { state, connector } = this;
    state.selected = state.powered && connector.isActive(state.selectJumper ? '/DS1' : '/DS0');
    state.motorOn = state.powered && connector.isActive('/MOTOR ON');
    this.spindle.update();
    this.positionHead();
    this.gateWriting();
    this.head.resumeReading();
    if (state.powered) this.reportSensors();
  }

  private positionHead(): void {
    const { state, connector, model } = this;
    const stepping = state.selected && connector.isActive('/STEP');
    const stepEnded = state.selected && state.stepping && !stepping;
    const step = stepEnded ? (connector.isActive('/DIRC') ? 1 : -1) : 0;
    const cylinder = Math.max(0, Math.min(model.innermostCylinder, state.cylinder + step));
    const side = Number(state.powered && model.sides > 1 && connector.isActive('/SIDE SEL'));
    if (cylinder !== state.cylinder || side !== state.side) this.head.endWriting();
    if (stepEnded) state.steppedAt = this.pins.now;
    state.stepping = stepping;
    state.cylinder = cylinder;
    state.side = side;
  }

  private gateWriting(): void {
    const { state, connector } = this;
    const writable = this.diskette !== null && state.leverClosed && !this.notchCovered;
    const writing = state.selected && writable && connector.isActive('/WG');
    if (!writing) this.head.endWriting();
    else if (!state.writing) this.head.beginWriting();
    connector.acceptWritePulses(writing);
  }

  private reportSensors(): void {
    const { state, spindle, model } = this;
    this.indexEdge.stop();
    if (!state.selected) return this.connector.report(false, false, false);

    let lightPasses = this.diskette === null;
    if (this.diskette && !state.upsideDown) {
      const { travel } = spindle;
      const position = travel % TURN;
      lightPasses = position < model.indexPulse;
      const edge = lightPasses ? model.indexPulse : TURN;
      this.indexEdge.startAt(spindle.timeAt(travel - position + edge));
    }
    const settledAt = (state.steppedAt ?? -Infinity) + model.indexHoldOff;
    if (this.pins.now < settledAt) {
      lightPasses = false;
      this.indexEdge.startAt(settledAt);
    }
    this.connector.report(lightPasses, state.cylinder === 0, this.notchCovered);
  }
}
