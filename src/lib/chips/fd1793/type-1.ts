// Type I commands move the head: Restore, Seek, Step, Step In and Step Out.
import { ID } from '../recording/marks';
import type { Controller } from './controller';
import type { Command, Phase } from './flow';
import { loadHead, setHeadLoad } from './head-load';
import { searchId } from './id-search';
import { STATUS } from './status';
import {
  DIRECTION_SETUP_CLOCKS,
  OUTPUT_DELAY,
  STEP_CLOCKS,
  STEP_PULSE_CLOCKS,
  TEST_STEP_CLOCKS,
} from './timing';

const RATE_BITS = 0x03;
const VERIFY_FLAG = 0x04;
const HEAD_LOAD_FLAG = 0x08;
const UPDATE_FLAG = 0x10;

export function isType1(command: number): boolean {
  return command < 0x80;
}

/** A seek from track 255 to track 0, which /TR00 cuts short. */
export const restore = positioning((chip) => {
  chip.state.track = 0xff;
  chip.state.data = 0;
  seekOn(chip);
});
export const seek = positioning(seekOn);
export const step = positioning((chip) => stepOnce(chip, chip.state.steppingIn));
export const stepIn = positioning((chip) => stepOnce(chip, true));
export const stepOut = positioning((chip) => stepOnce(chip, false));

function positioning(move: (chip: Controller) => void): Command {
  return {
    start(chip): void {
      setHeadLoad(chip, chip.hasFlag(HEAD_LOAD_FLAG));
      move(chip);
    },
    headReady: searchId,
    wantsId: ({ state }) => state.id[ID.track] === state.track,
    idFound: (chip) => chip.finish(),
  };
}

function seekOn(chip: Controller): void {
  const { track, data } = chip.state;
  if (track !== data) beginStep(chip, data > track, true);
  else if (chip.command === restore && !chip.lines.atTrack0) chip.finish(STATUS.seekError);
  else verify(chip);
}

function stepOnce(chip: Controller, inwards: boolean): void {
  beginStep(chip, inwards, chip.hasFlag(UPDATE_FLAG));
}

function beginStep(chip: Controller, inwards: boolean, updatesTrack: boolean): void {
  const { state, lines } = chip;
  state.steppingIn = inwards;
  lines.dirc.drive(Number(inwards), OUTPUT_DELAY);
  if (!inwards && lines.atTrack0) {
    state.track = 0;
    return verify(chip);
  }
  if (updatesTrack) state.track = (state.track + (inwards ? 1 : -1)) & 0xff;
  chip.wait('setting direction', DIRECTION_SETUP_CLOCKS);
}

function sendStepPulse(chip: Controller): void {
  const { state, lines, clock, command } = chip;
  lines.step.pulse(1, STEP_PULSE_CLOCKS[lines.encoding] * clock.period, 0);
  const interval = (lines.testing ? TEST_STEP_CLOCKS : STEP_CLOCKS)[state.command & RATE_BITS];
  const repeats = command === restore || command === seek;
  chip.wait(repeats ? 'seeking' : 'stepping', interval - DIRECTION_SETUP_CLOCKS);
}

function verify(chip: Controller): void {
  if (chip.hasFlag(VERIFY_FLAG)) loadHead(chip, true);
  else chip.finish();
}

export const type1Phases = {
  'setting direction': { elapsed: sendStepPulse },
  seeking: { elapsed: seekOn },
  stepping: { elapsed: verify },
} satisfies Record<string, Phase>;
