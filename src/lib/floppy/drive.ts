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
import { PINOUT } from './mechanism/connector';
import { ControlLogic } from './mechanism/control-logic';
import { adjustmentsOf, initialState } from './mechanism/state';
import { type AdjustmentName, type Adjustments, IN_ADJUSTMENT } from './service/adjustments';
import { TEST_POINT_PINS } from './service/test-point-names';
import { TURN } from './track';

export { DOUBLE_SIDED_40_TRACKS, type DriveModel };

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
  readonly logic: ControlLogic;

  constructor(
    pins: Pins,
    private readonly standard: DriveModel,
  ) {
    this.logic = new ControlLogic(pins, this.state, () => this.model);
  }

  get model(): DriveModel {
    return this.state.model === 'standard' ? this.standard : DRIVE_MODELS[this.state.model];
  }

  get diskette(): Diskette | null {
    return this.logic.head.diskette;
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
    return this.logic.head.reading;
  }

  get leverClosed(): boolean {
    return this.state.leverClosed;
  }

  get upsideDown(): boolean {
    return this.state.upsideDown;
  }

  get notchCovered(): boolean {
    return this.logic.notchCovered;
  }

  get selectJumper(): SelectLine {
    return this.state.selectJumper;
  }

  get terminator(): boolean {
    return this.state.terminator;
  }

  /** How far the diskette has turned since the index, from 0 to 1. */
  get angle(): number {
    return (this.logic.spindle.travel % TURN) / TURN;
  }

  /** How fast the diskette turns, from 0 to 1. */
  get speed(): number {
    return this.logic.spindle.speed;
  }

  get rpm(): number {
    return this.logic.spindle.rpm;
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
    this.logic.head.endWriting();
    this.logic.head.diskette = diskette;
    this.state.upsideDown = upsideDown;
    this.state.atSpeedFrom = null;
    this.logic.spindle.seatDiskette();
    this.logic.update();
  }

  eject(): Diskette | null {
    const { diskette } = this;
    this.logic.head.endWriting();
    this.logic.head.diskette = null;
    this.state.upsideDown = false;
    this.logic.update();
    return diskette;
  }

  /** Puts back the diskette that was in when a snapshot was taken. */
  attach(diskette: Diskette | null): void {
    this.logic.head.diskette = diskette;
  }

  /** To be called after the diskette's notch or surface has been changed from outside. */
  senseDiskette(): void {
    this.logic.update();
  }

  /** Makes it a drive as it comes from the factory, but for select jumper and terminator. */
  setModel(name: DriveModelName): void {
    const { state } = this;
    this.logic.head.endWriting();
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
    this.logic.head.endWriting();
    state.cylinder = Math.floor((state.cylinder * tpi) / state.tpi);
    state.tpi = tpi;
    this.logic.update();
  }

  setJumper(name: DriveJumper, closed: boolean): void {
    const others = this.state.jumpers.filter((other) => other !== name);
    this.state.jumpers = closed ? [...others, name] : others;
    this.logic.update();
  }

  /** The drive follows at once. */
  adjust(name: AdjustmentName, value: number): void {
    this.logic.head.endWriting();
    if (name === 'speed') this.state.speedSetting = value;
    else this.state.adjustments = { ...this.state.adjustments, [name]: value };
    this.logic.update();
  }

  setLever(closed: boolean): void {
    this.state.leverClosed = closed;
    this.logic.update();
  }

  setSpeed(percent: number): void {
    this.adjust('speed', percent);
  }

  setSelectJumper(line: SelectLine): void {
    this.state.selectJumper = line;
    this.logic.update();
  }

  setTerminator(fitted: boolean): void {
    this.state.terminator = fitted;
    if (this.state.powered) this.logic.connector.terminate(fitted, this.model.selectLines > 2);
  }

  powerOn(): void {
    this.state.powered = true;
    this.setTerminator(this.state.terminator);
    this.logic.update();
  }

  powerOff(): void {
    this.state.powered = false;
    this.logic.update();
  }

  rewired(): void {
    this.logic.testPoints.showAnalogue();
  }
}
