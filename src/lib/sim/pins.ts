import type { AnalogueOutput } from './analogue-output';
import type { Audience } from './audience';
import type { ClockInput } from './clock-input';
import type { ClockOutput } from './clock-output';
import type { Input, Interest } from './input';
import type { Output, OutputStage } from './output';
import type { Time } from './time';
import type { Timer } from './timer';

/** One pin's name, or several from bit 0 upwards. */
export type PinNames = string | readonly string[];

/** All that a chip can know of the world. */
export interface Pins {
  readonly now: Time;

  /** `onChange` is called after each event that changes the value, while the chip has power. */
  input(names: PinNames, onChange?: () => void, interest?: Interest): Input;
  output(names: PinNames, stage?: OutputStage): Output;
  analogueOutput(name: string): AnalogueOutput;
  clockInput(name: string, onChange: (before: Time) => void): ClockInput;
  clockOutput(name: string, stage?: OutputStage): ClockOutput;
  /** The name identifies the timer in snapshots. */
  timer(name: string, onDue: () => void): Timer;
  audience(names: readonly string[], threshold: Interest, onChange: () => void): Audience;

  /** From a timer: moves time on without an event, unless something else happens by then. */
  skipTo(time: Time): boolean;
  /** The latest time that `skipTo` can reach. */
  readonly horizon: Time;
  /** A chip whose future may have been forecast calls this before it reacts to anything else. */
  withdrawForecast(): void;

  /** The voltage of the supply that the pin is wired to, or null. */
  rail(name: string): number | null;
  /** The resistance from the pin to a positive supply; infinite if there is none. */
  ohmsToSupply(name: string): number;
  faradsBetween(first: string, second: string): number;
}
