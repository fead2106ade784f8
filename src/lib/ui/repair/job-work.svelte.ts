// A learner's work on one job: gathered from the bench, and stored as it changes.
import { untrack } from 'svelte';
import type { Action } from '$lib/bench/actions';
import type { Clue } from '$lib/bench/faults/checks';
import { twinsOf } from '$lib/course/repair/catalogue';
import { type Diagnosis, type Finding, judgeDiagnosis } from '$lib/course/repair/diagnosis';
import { type Exercise, startOf } from '$lib/course/repair/exercise';
import { measurementsIn, withReadings } from '$lib/course/repair/trail';
import {
  type ExerciseWork,
  isProof,
  marksOfWork,
  type Mending,
  type Step,
} from '$lib/course/repair/work';
import type { Place } from '../bench/bench-keeper';
import type { Lab } from '../lab';
import { shortWayTo } from './survey-client';

/** In milliseconds. A tip that only brushes a pin has measured nothing. */
const SETTLING_TIME = 500;

function scriptOf(action: Mending): string {
  if (action.kind === 'value') {
    const { part, value } = action;
    return `value ${part} ${part.startsWith('R') ? `${value / 1e3}k` : `${value * 1e6}u`}`;
  }
  const { how, ...place } = action.repair;
  return ['repair', how, ...Object.values(place)].join(' ');
}

export class JobWork {
  readonly exercise: Exercise;
  steps = $state.raw<readonly Step[]>([]);
  benchOpen = $state(false);
  readonly marks = $derived.by(() => marksOfWork(this));
  readonly measurements = $derived(
    this.steps.flatMap((step) => (step.kind === 'measured' ? [step.measurement] : [])),
  );
  readonly diagnoses = $derived(
    this.steps.flatMap((step) => (step.kind === 'named' ? [step.diagnosis] : [])),
  );
  readonly mendings = $derived(
    this.steps.flatMap((step) => (step.kind === 'mended' ? [step.action] : [])),
  );
  private way: Promise<Clue[]> | undefined;

  constructor(
    { exercise, steps }: ExerciseWork,
    private readonly lab: Lab,
  ) {
    this.exercise = exercise;
    this.steps = steps;
  }

  /** A bench that is set up afresh keeps the repairs, since doing one twice would cost marks. */
  get place(): Place {
    const script = (): string =>
      [startOf(this.exercise), ...this.mendings.map(scriptOf)].join('\n');
    return {
      id: `repair?${this.exercise.id}`,
      get start() {
        return script();
      },
    };
  }

  shortWay(): Promise<Clue[]> {
    return (this.way ??= shortWayTo(this.exercise.defect));
  }

  judge(diagnosis: Diagnosis): Finding {
    return judgeDiagnosis(diagnosis, twinsOf(this.exercise.defect));
  }

  add(step: Step): void {
    this.keep([...this.steps, step]);
  }

  /** Call it while a component is being set up; it ends with that component. */
  watchBench(): void {
    const { bench } = this.lab;
    const watching = $derived(this.benchOpen && !this.marks.over);
    const shown = $derived(watching ? measurementsIn(bench.situation) : []);
    const tips = $derived(shown.map(({ by, point }) => by + point).join());
    const readings = $derived(JSON.stringify(shown));
    const proved = $derived(watching && !this.marks.proved && isProof(bench.situation));
    const secretIsOut = $derived(
      this.benchOpen && this.marks.over && bench.situation.setup.concealed,
    );
    let restingTips = '';

    const note = (): void => {
      restingTips = tips;
      this.keep(withReadings(this.steps, bench.situation));
    };
    const noteOnceSettled = (state: string): (() => void) => {
      const timer = state ? setTimeout(note, SETTLING_TIME) : undefined;
      return () => clearTimeout(timer);
    };

    // A reading that never settles is still noted once, and so is a flash of the pulse lamp.
    $effect(() => noteOnceSettled(tips));
    $effect(() => {
      if (readings.includes('"pulses"') && tips === restingTips) untrack(note);
      return noteOnceSettled(tips && readings);
    });
    $effect(() => {
      if (proved) untrack(() => this.add({ kind: 'proved', situation: bench.situation }));
    });
    $effect(() => {
      if (secretIsOut) untrack(() => void bench.act({ kind: 'conceal', on: false }));
    });
    $effect(() => bench.listen((action) => this.hear(action)));
  }

  private hear(action: Action): void {
    if (action.kind === 'repair' || action.kind === 'value') {
      this.add({ kind: 'mended', action });
      // At once, or a reload could keep the step and lose the repair.
      void this.lab.keeper.saveNow();
    } else if (action.kind === 'power' && this.steps.length === 0) {
      // From now on the job is listed at the counter.
      this.save();
    }
  }

  private keep(steps: readonly Step[]): void {
    if (steps === this.steps || this.marks.over) return;
    this.steps = steps;
    this.save();
  }

  private save(): void {
    const { exercise, steps } = this;
    const work = { exercise, steps, changedAt: Date.now() };
    const key = `exercise ${exercise.id}`;
    this.lab.storage.keep({
      key,
      batch: 'exercises',
      basis: [key],
      save: (store) => store.saveExercise(work),
    });
  }
}
