import { AnalogueOutput } from './analogue-output';
import { Audience } from './audience';
import type { Chip, ChipType } from './chip';
import type { Circuit } from './circuit';
import { ClockInput } from './clock-input';
import { ClockOutput } from './clock-output';
import { EDGES, Input, type Interest } from './input';
import type { Net } from './net';
import { Output, type OutputStage, RELEASED } from './output';
import { faradsBetween, ohmsToSupply } from './passives';
import type { PinNames, Pins } from './pins';
import type { Scheduler } from './scheduler';
import type { Time } from './time';
import { Timer } from './timer';

/** A chip in a circuit: its nodes, and the ports and timers that it has asked for. */
export class Part<C extends Chip = Chip> implements Pins {
  /** Whether it is in its socket. The socket's pins are there either way. */
  present = true;
  /** In place of its type's ohms or farads. */
  value: number | undefined;
  /** Whether it is present and has power. */
  live = false;
  readonly inputs = new Map<string, Input>();
  readonly outputs = new Map<string, Output>();
  readonly analogueOutputs = new Map<string, AnalogueOutput>();
  readonly clockInputs = new Map<string, ClockInput>();
  readonly clockOutputs = new Map<string, ClockOutput>();
  readonly timers = new Map<string, Timer>();
  readonly audiences: Audience[] = [];
  readonly chip: C;
  private readonly scheduler: Scheduler;

  constructor(
    private readonly circuit: Circuit,
    readonly id: string,
    readonly type: ChipType<C>,
    /** The node of pin 1; the others follow. */
    readonly firstNode: number,
  ) {
    this.scheduler = circuit.scheduler;
    this.chip = type.create(this);
  }

  get now(): Time {
    return this.scheduler.now;
  }

  input(names: PinNames, onChange?: () => void, interest: Interest = EDGES): Input {
    const input = new Input(this.scheduler, this.nodes(names), onChange);
    input.attend(interest);
    return this.register(this.inputs, names, input);
  }

  output(names: PinNames, stage: OutputStage = 'push-pull'): Output {
    return this.register(this.outputs, names, new Output(this.scheduler, this.nodes(names), stage));
  }

  analogueOutput(name: string): AnalogueOutput {
    return this.register(this.analogueOutputs, name, new AnalogueOutput(this.node(name)));
  }

  clockInput(name: string, onChange: (before: Time) => void): ClockInput {
    return this.register(this.clockInputs, name, new ClockInput(this, name, onChange));
  }

  clockOutput(name: string, stage: OutputStage = 'push-pull'): ClockOutput {
    return this.register(this.clockOutputs, name, new ClockOutput(this, name, stage));
  }

  timer(name: string, onDue: () => void): Timer {
    return this.register(this.timers, name, new Timer(this.scheduler, onDue));
  }

  audience(names: readonly string[], threshold: Interest, onChange: () => void): Audience {
    const audience = new Audience(this.scheduler, this.nodes(names), threshold, onChange);
    this.audiences.push(audience);
    return audience;
  }

  skipTo(time: Time): boolean {
    return this.scheduler.skipTo(time);
  }

  get horizon(): Time {
    return this.scheduler.horizon;
  }

  withdrawForecast(): void {
    this.scheduler.withdrawForecast();
  }

  rail(name: string): number | null {
    return this.net(name).rail;
  }

  ohmsToSupply(name: string): number {
    return ohmsToSupply(this.circuit, this.net(name));
  }

  faradsBetween(first: string, second: string): number {
    return faradsBetween(this.circuit, this.net(first), this.net(second));
  }

  node(name: string): number {
    const index = this.type.pinout.indexOf(name);
    if (index < 0) throw new Error(`${this.type.name} has no pin ${name}`);
    return this.firstNode + index;
  }

  /** Lets go of every pin and stops every timer, as losing power does. */
  shutDown(): void {
    this.chip.powerOff?.();
    for (const clock of this.clockOutputs.values()) clock.freeze();
    for (const output of this.outputs.values()) output.set(RELEASED);
    for (const output of this.analogueOutputs.values()) output.set(null);
    for (const timer of this.timers.values()) timer.stop();
  }

  startUp(): void {
    for (const clock of this.clockInputs.values()) clock.start();
    this.chip.powerOn?.();
  }

  private net(name: string): Net {
    return this.circuit.netAt(this.node(name));
  }

  private nodes(names: PinNames): number[] {
    return [names].flat().map((name) => this.node(name));
  }

  private register<T>(ports: Map<string, T>, names: PinNames, port: T): T {
    const key = [names].flat().join(',');
    if (ports.has(key)) throw new Error(`${this.type.name} declares ${key} twice`);
    ports.set(key, port);
    return port;
  }
}
