// A floppy drive with the Shugart interface, as a part of the circuit.
//
// Not modelled: the time that the carriage and the head loader take to move, what the erase gap
// does to a track, the +12 V supply, reflections on the cable, and the backward signal of a
// diskette that is upside down (it gives no read pulses).
import { type Chip, type ChipType, TTL_SUPPLY } from '$lib/sim/chip';
import type { Pins } from '$lib/sim/pins';
import type { Diskette } from './diskette';
import {
  DOUBLE_SIDED_40_TRACKS,
  DRIVE_MODELS,
  type DriveJumper,
  type DriveModel,
  type DriveModelName,
  type SelectLine,
  type Tpi,
} from './drive-model';
import { stepped } from './mechanism/carriage';
import { Connector, PINOUT, SILENT } from './mechanism/connector';
import { Head } from './mechanism/head';
import { Sensors } from './mechanism/sensors';
import { Spindle } from './mechanism/spindle';
import { adjustmentsOf, initialState } from './mechanism/state';
import { TestPoints } from './mechanism/test-points';
import { type AdjustmentName, type Adjustments, IN_ADJUSTMENT } from './service/adjustments';
import { TEST_POINT_PINS } from './service/test-point-names';
import { TURN } from './track';

export { DOUBLE_SIDED_40_TRACKS, type DriveModel };

const TURNS_UNTIL_READY = 2;

export function floppyDrive(model: DriveModel = DOUBLE_SIDED_40_TRACKS): ChipType<Drive> {
  return {
    name: model.name,
    pinout: [...PINOUT, ...TEST_POINT_PINS],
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
  private readonly sensors: Sensors;
  private readonly testPoints: TestPoints;

  constructor(
    private readonly pins: Pins,
    private readonly standard: DriveModel,
  ) {
    const { state } = this;
    const model = (): DriveModel => this.model;
    const update = (): void => this.update();
    this.connector = new Connector(pins, state, update, () => {
      this.head.writeFluxChange();
      this.testPoints.showWritePulse();
    });
    this.spindle = new Spindle(pins, state, model, update);
    this.head = new Head(pins, state, model, this.spindle, () => {
      const { readPulse } = this.model;
      this.connector.sendReadPulse(readPulse);
      this.testPoints.showReadPulse(readPulse);
    });
    this.sensors = new Sensors(pins, state, model, this.spindle, () =>
      this.loadsHead === state.headLoaded ? this.reportSensors() : this.update(),
    );
    this.testPoints = new TestPoints(pins, state, model, this.head);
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

  get selectJumper(): SelectLine {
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

  get adjustments(): Adjustments {
    return adjustmentsOf(this.state);
  }

  /** Takes the place of any diskette that is in. The lever stays as it is. */
  insert(diskette: Diskette, upsideDown = false): void {
    this.head.endWriting();
    this.head.diskette = diskette;
    this.state.upsideDown = upsideDown;
    this.state.atSpeedFrom = null;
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

  /** Makes it a drive as it comes from the factory, but for select jumper and terminator. */
  setModel(name: DriveModelName): void {
    const { state } = this;
    this.head.endWriting();
    state.model = name;
    const { jumpers, selectLines, tpi } = this.model;
    state.jumpers = jumpers.slice(0, 1);
    state.adjustments = IN_ADJUSTMENT;
    state.speedSetting = IN_ADJUSTMENT.speed;
    if (state.selectJumper >= selectLines) state.selectJumper = 0;
    this.setTerminator(state.terminator);
    this.setTpi(tpi[0]);
  }

  setTpi(tpi: Tpi): void {
    const { state } = this;
    this.head.endWriting();
    state.cylinder = Math.floor((state.cylinder * tpi) / state.tpi);
    state.tpi = tpi;
    this.update();
  }

  setJumper(name: DriveJumper, closed: boolean): void {
    const others = this.state.jumpers.filter((other) => other !== name);
    this.state.jumpers = closed ? [...others, name] : others;
    this.update();
  }

  /** The drive follows at once. */
  adjust(name: AdjustmentName, value: number): void {
    this.head.endWriting();
    if (name === 'speed') this.state.speedSetting = value;
    else this.state.adjustments = { ...this.state.adjustments, [name]: value };
    this.update();
  }

  setLever(closed: boolean): void {
    this.state.leverClosed = closed;
    this.update();
  }

  setSpeed(percent: number): void {
    this.adjust('speed', percent);
  }

  setSelectJumper(line: SelectLine): void {
    this.state.selectJumper = line;
    this.update();
  }

  setTerminator(fitted: boolean): void {
    this.state.terminator = fitted;
    if (this.state.powered) this.connector.terminate(fitted, this.model.selectLines > 2);
  }

  powerOn(): void {
    this.state.powered = true;
    this.setTerminator(this.state.terminator);
    this.update();
  }

  powerOff(): void {
    this.state.powered = false;
    this.update();
  }

  rewired(): void {
    this.testPoints.showAnalogue();
  }

  /** Upside down, the jacket is where the notch should be. */
  get notchCovered(): boolean {
    return this.diskette !== null && (this.diskette.writeProtected || this.state.upsideDown);
  }

  /** Brings everything in line with the cable and with what a hand has done. */
  private update(): void {
    const { state, connector } = this;
    const addressed =
      state.jumpers.includes('MX') || connector.isActive(`/DS${state.selectJumper}`);
    connector.acceptFurtherLines(this.model.selectLines > 2);
    state.selected = state.powered && addressed;
    state.motorOn = state.powered && connector.isActive('/MOTOR ON');
    this.spindle.update();
    this.sensors.watchSpeed(this.diskette);
    state.headLoaded = this.loadsHead;
    this.positionHead();
    this.gateWriting();
    this.head.resumeReading();
    if (!state.powered) return;
    this.reportSensors();
    this.testPoints.showAnalogue();
  }

  private positionHead(): void {
    const { state, connector, model } = this;
    const stepping = state.selected && connector.isActive('/STEP');
    const stepEnded = state.selected && state.stepping && !stepping;
    const step = stepEnded ? (connector.isActive('/DIRC') ? 1 : -1) : 0;
    const cylinder = stepped(state, model, step);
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
    const writing = state.selected && state.headLoaded && writable && connector.isActive('/WG');
    if (!writing) this.head.endWriting();
    else if (!state.writing) this.head.beginWriting();
    connector.acceptWritePulses(writing);
  }

  private get loadsHead(): boolean {
    const { state, model } = this;
    if (model.jumpers.length === 0) return true;
    const asked =
      (state.jumpers.includes('HS') && state.selected) ||
      (state.jumpers.includes('HM') && state.motorOn) ||
      (state.jumpers.includes('HL') && state.powered && this.connector.isActive('/HEAD LOAD'));
    return asked && this.sensors.turnsAtSpeed >= model.turnsBeforeLoading;
  }

  private reportSensors(): void {
    const { state, sensors } = this;
    const { hasReady } = this.model;
    // Only READY and the test points need the index of a drive that is not selected.
    const watched = state.selected || hasReady;
    if (!watched) sensors.rest();
    const sensed = {
      index: watched && sensors.watchIndex(this.diskette),
      track0: sensors.track0,
      writeProtect: this.notchCovered,
      ready: hasReady && sensors.turnsAtSpeed >= TURNS_UNTIL_READY,
    };
    this.connector.report(state.selected ? sensed : SILENT);
    this.testPoints.showLogic(sensed);
  }
}
