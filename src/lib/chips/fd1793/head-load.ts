// Loading the head before a command reads or writes, and unloading it when none comes.
import type { Controller } from './controller';
import type { Phase } from './flow';
import { STATUS } from './status';
import { OUTPUT_DELAY, SETTLE_CLOCKS } from './timing';

/** The flag E of Types II and III. */
const SETTLE_FLAG = 0x04;
const IDLE_INDEX_PULSES = 15;
/** Further in, 8-inch drives need less write current. */
const LAST_OUTER_TRACK = 43;

export function setHeadLoad(chip: Controller, loaded: boolean): void {
  chip.state.headLoaded = loaded;
  chip.lines.hld.drive(Number(loaded), OUTPUT_DELAY);
}

/** Leads to the command's `headReady`. */
export function loadHead(chip: Controller, settle: boolean): void {
  setHeadLoad(chip, true);
  if (settle && !chip.lines.testing) chip.wait('settling', SETTLE_CLOCKS);
  else awaitHlt(chip);
}

/** How all commands of Types II and III begin. */
export function startTransfer(chip: Controller): void {
  if (!chip.lines.ready) return chip.finish();
  chip.lines.tg43.drive(Number(chip.state.track > LAST_OUTER_TRACK), OUTPUT_DELAY);
  loadHead(chip, chip.hasFlag(SETTLE_FLAG));
}

/** Makes the `headReady` of a command that writes. */
export function unlessProtected(proceed: (chip: Controller) => void): (chip: Controller) => void {
  return (chip) => (chip.lines.writeProtected ? chip.finish(STATUS.writeProtect) : proceed(chip));
}

function awaitHlt(chip: Controller): void {
  if (chip.lines.headEngaged) chip.command.headReady(chip);
  else chip.enter('awaiting HLT');
}

export const headPhases = {
  settling: { elapsed: awaitHlt },
  'awaiting HLT': { headEngaged: awaitHlt },
  idle: {
    indexPulse(chip): void {
      if (++chip.state.indexPulses === IDLE_INDEX_PULSES) setHeadLoad(chip, false);
    },
  },
} satisfies Record<string, Phase>;
