// The text form of the service actions. docs/drive-service.md describes it.
import { DRIVE_JUMPERS, DRIVE_MODEL_NAMES, type SelectLine } from '$lib/floppy/drive-model';
import { ADJUSTMENT_NAMES } from '$lib/floppy/service/adjustments';
import {
  EXERCISER_COMMANDS,
  type ExerciserSwitches,
  MOST_TRACK_SWITCHES,
  STEP_RATES,
  WRITE_LENGTHS,
  WRITE_PATTERNS,
} from '$lib/floppy/service/exerciser-controls';
import type { Action } from '../actions';
import type { Rule } from '../script/grammar';
import { formatTime } from '../script/units';
import type { Words } from '../script/words';
import type { DriveName } from '../setup';

type Choices = Record<string, () => Action>;

export function selectLine(words: Words): SelectLine {
  return Number(words.oneOf(['DS0', 'DS1', 'DS2', 'DS3']).at(-1)) as SelectLine;
}

/** What may follow `drive A`. */
export function driveServiceChoices(words: Words, drive: DriveName): Choices {
  return {
    model: () => ({ kind: 'service-model', drive, model: words.oneOf(DRIVE_MODEL_NAMES) }),
    jumper: () => ({
      kind: 'service-jumper',
      drive,
      name: words.oneOf(DRIVE_JUMPERS),
      closed: words.closed(),
    }),
    tpi: () => ({ kind: 'service-tpi', drive, tpi: words.oneOf(['48', '96']) === '48' ? 48 : 96 }),
    turn: () => ({
      kind: 'service-turn',
      drive,
      name: words.oneOf(ADJUSTMENT_NAMES),
      steps: words.number(),
    }),
    set: () => ({
      kind: 'service-set',
      drive,
      name: words.oneOf(ADJUSTMENT_NAMES),
      value: words.number(),
    }),
    clean: () => ({ kind: 'service-clean', drive }),
  };
}

function exerciser(words: Words): Action {
  const set = (switches: Partial<ExerciserSwitches>): Action => ({
    kind: 'service-switches',
    switches,
  });
  const keys: Choices = Object.fromEntries(
    EXERCISER_COMMANDS.map((command) => [command, () => ({ kind: 'service-key', command })]),
  );
  return words.choose<Action>({
    connect: () => ({ kind: 'service-exerciser', on: true }),
    disconnect: () => ({ kind: 'service-exerciser', on: false }),
    select: () => set({ select: words.accept('off') ? null : selectLine(words) }),
    motor: () => set({ motor: words.on() }),
    load: () => set({ headLoad: words.on() }),
    side: () => set({ side: words.oneOf(['0', '1']) === '0' ? 0 : 1 }),
    track: () =>
      set({
        trackSwitches: words.take(`a track from 0 to ${MOST_TRACK_SWITCHES}`, (word) =>
          /^\d+$/.test(word) && Number(word) <= MOST_TRACK_SWITCHES ? Number(word) : undefined,
        ),
      }),
    rate() {
      const stepRate = words.time();
      if (STEP_RATES.includes(stepRate)) return set({ stepRate });
      return words.refuse(`the knob has only ${STEP_RATES.map(formatTime).join(', ')}`);
    },
    ...keys,
    write() {
      if (words.accept('off')) return { kind: 'service-write', writing: null };
      const pattern = words.oneOf(WRITE_PATTERNS);
      const length = words.more ? words.oneOf(WRITE_LENGTHS) : 'track';
      return { kind: 'service-write', writing: { pattern, length } };
    },
  });
}

export const SERVICE_RULES: Readonly<Record<string, Rule>> = {
  exerciser,
  service: (words) => words.choose<Action>({ computer: () => ({ kind: 'service-computer' }) }),
};
