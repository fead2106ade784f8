// The drive's control board: what follows from the lines of the cable and from the sensors.
import type { Pins } from '$lib/sim/pins';
import type { DriveModel } from '../drive-model';
import { stepped } from './carriage';
import { Connector, SILENT } from './connector';
import { Head } from './head';
import { Sensors } from './sensors';
import { Spindle } from './spindle';
import type { DriveState } from './state';
import { TestPoints } from './test-points';

const TURNS_UNTIL_READY = 2;

export class ControlLogic {
  readonly connector: Connector;
  readonly spindle: Spindle;
  readonly head: Head;
  readonly testPoints: TestPoints;
  private readonly sensors: Sensors;

  constructor(
    private readonly pins: Pins,
    private readonly state: DriveState,
    private readonly model: () => DriveModel,
  ) {
    const update = (): void => this.update();
    this.connector = new Connector(pins, state, update, () => {
      this.head.writeFluxChange(pins.now);
      this.testPoints.showWritePulse();
    });
    this.spindle = new Spindle(pins, state, model, update);
    this.head = new Head(pins, state, model, this.spindle, () => {
      const { readPulse } = model();
      this.connector.sendReadPulse(readPulse);
      this.testPoints.showReadPulse(readPulse);
    });
    this.sensors = new Sensors(pins, state, model, this.spindle, () =>
      this.loadsHead === state.headLoaded ? this.reportSensors() : this.update(),
    );
    this.testPoints = new TestPoints(pins, state, model, this.head);
  }

  /** Upside down, the jacket is where the notch should be. */
  get notchCovered(): boolean {
    const { diskette } = this.head;
    return diskette !== null && (diskette.writeProtected || this.state.upsideDown);
  }

  /** Brings everything in line with the cable and with what a hand has done. */
  update(): void {
    this.pins.withdrawForecast();
    const { state, connector } = this;
    const addressed =
      state.jumpers.includes('MX') || connector.isActive(`/DS${state.selectJumper}`);
    connector.acceptFurtherLines(this.model().selectLines > 2);
    state.selected = state.powered && addressed;
    state.motorOn = state.powered && connector.isActive('/MOTOR ON');
    this.spindle.update();
    this.sensors.watchSpeed(this.head.diskette);
    state.headLoaded = this.loadsHead;
    this.positionHead();
    this.gateWriting();
    this.head.resumeReading();
    if (!state.powered) return;
    this.reportSensors();
    this.testPoints.showAnalogue();
  }

  private positionHead(): void {
    const { state, connector } = this;
    const model = this.model();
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
    const writable = this.head.diskette !== null && state.leverClosed && !this.notchCovered;
    const writing = state.selected && state.headLoaded && writable && connector.isActive('/WG');
    if (!writing) this.head.endWriting();
    else if (!state.writing) this.head.beginWriting();
    connector.acceptWritePulses(writing);
  }

  private get loadsHead(): boolean {
    const { state } = this;
    const model = this.model();
    if (model.jumpers.length === 0) return true;
    const asked =
      (state.jumpers.includes('HS') && state.selected) ||
      (state.jumpers.includes('HM') && state.motorOn) ||
      (state.jumpers.includes('HL') && state.powered && this.connector.isActive('/HEAD LOAD'));
    return asked && this.sensors.turnsAtSpeed >= model.turnsBeforeLoading;
  }

  private reportSensors(): void {
    const { state, sensors } = this;
    const { hasReady } = this.model();
    // Only READY and the test points need the index of a drive that is not selected.
    const watched = state.selected || hasReady;
    if (!watched) sensors.rest();
    const sensed = {
      index: watched && sensors.watchIndex(this.head.diskette),
      track0: sensors.track0,
      writeProtect: this.notchCovered,
      ready: hasReady && sensors.turnsAtSpeed >= TURNS_UNTIL_READY,
    };
    this.connector.report(state.selected ? sensed : SILENT);
    this.testPoints.showLogic(sensed);
  }
}
