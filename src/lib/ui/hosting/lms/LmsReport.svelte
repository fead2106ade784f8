<!-- @component Adds the work in this browser to what the LMS has credited, and reports the sum. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { page } from '$app/state';
  import type { Assignment } from '$lib/course/assignment';
  import { findSheet } from '$lib/course/catalog';
  import {
    type Credit,
    creditedPoints,
    readCredit,
    type Scored,
    scoredJob,
    scoredSheet,
    scoreOf,
    withWork,
    writeCredit,
  } from '$lib/course/credit';
  import type { LmsSession } from '../../../../scorm/session';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';

  /** In milliseconds. */
  const RETRY_TIME = 10_000;

  interface Props {
    session: LmsSession;
    assignment: Assignment;
    onstatus: (text: string) => void;
  }
  const { session, assignment, onstatus }: Props = $props();
  const { progress, storage } = useLab();

  let round = $state(0);
  let jobs = $state.raw<Scored[]>();
  const saving = $derived(storage.state);
  const sheets = $derived(
    assignment.sheets.map((id) => scoredSheet(findSheet(id)!.sheet, progress.recordOf(id))),
  );

  async function scoreJobs(): Promise<Scored[]> {
    if (assignment.exercises.length === 0) return [];
    const { MARKS, marksOfWork } = await import('$lib/course/repair/work');
    const stored = await storage.read((store) => store.loadExercises());
    const untouched = { earned: 0, possible: MARKS.naming + MARKS.proof, over: false };
    return assignment.exercises.map((id) => {
      const work = stored?.find(({ exercise }) => exercise.id === id);
      return scoredJob(id, work ? marksOfWork(work) : untouched);
    });
  }

  /** Says why the sheet on show has fewer answers than points. */
  function noteOnSheet(credit: Credit): string {
    const sheet = sheets.find(({ key }) => key === page.params.sheet);
    const credited = sheet ? creditedPoints(credit, sheet) : [];
    const count = credited.filter((has, index) => has && !sheet?.points[index]).length;
    return count > 0 ? m.hosting_lms_earlier({ count, possible: credited.length }) : '';
  }

  function report(work: Scored[]): string {
    const before = readCredit(session.suspendData);
    const credit = withWork(before ?? new Map(), work);
    const { earned, possible, complete } = scoreOf(credit, work);
    const percent = possible === 0 ? 100 : Math.floor((100 * earned) / possible);
    // What a newer version has written stays as it is.
    const suspendData = before ? writeCredit(credit) : session.suspendData;
    if (!session.report({ percent, complete, suspendData })) return m.hosting_lms_failed();
    const score = m.hosting_lms_score({ earned, possible, percent: session.percent });
    return `${score} ${noteOnSheet(credit)}`.trim();
  }

  onMount(() => {
    const timer = setInterval(() => round++, RETRY_TIME);
    return () => clearInterval(timer);
  });

  // Jobs are not kept in memory, so they are read again whenever something has been saved.
  $effect(() => {
    void [round, saving];
    void untrack(scoreJobs).then((scored) => (jobs = scored));
  });

  $effect(() => {
    if (jobs) onstatus(report([...sheets, ...jobs]));
  });
</script>
