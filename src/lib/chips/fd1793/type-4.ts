// The Type IV command, Force Interrupt, ends any other and names the events that raise INTRQ.
import type { Controller } from './controller';
import type { State } from './state';

/** The command's bits I0 to I3. */
export const INTERRUPT_ON = { ready: 0x01, notReady: 0x02, index: 0x04, now: 0x08 } as const;
const CONDITION_BITS = 0x0f;
const FORCE_INTERRUPT = 0xd0;

export function isForceInterrupt(command: number): boolean {
  return (command & ~CONDITION_BITS) === FORCE_INTERRUPT;
}

export function forceInterrupt(chip: Controller): void {
  const { state } = chip;
  if (state.phase === 'idle') {
    state.showsType1Status = true;
    state.flags = 0;
  }
  chip.abort();
  state.interruptOn = state.command & CONDITION_BITS;
  if (state.interruptOn === 0) state.intrqHeld = false;
  if (state.interruptOn & INTERRUPT_ON.now) state.intrq = state.intrqHeld = true;
}

export function interruptIfAsked(state: State, event: number): void {
  if (state.interruptOn & event) state.intrq = true;
}
