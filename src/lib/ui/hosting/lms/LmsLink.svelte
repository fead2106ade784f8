<!-- @component In an LMS package: tells the launcher where the learner is, and the LMS how far. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { page } from '$app/state';
  import { assignmentAt } from '$lib/course/assignment';
  import type { Launcher } from '../../../../scorm/package';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import LmsReport from './LmsReport.svelte';
  import { uidOf } from './student';

  const { launcher }: { launcher: Launcher } = $props();
  const { session, settings } = $derived(launcher);
  const { assignments, learners, progress, storage } = useLab();

  const assignment = $derived(assignmentAt(new URLSearchParams(settings.assignment))!);
  const place = $derived(page.url.pathname.slice(window.mfaLabRoot?.length) + page.url.search);
  /** Without storage, all that is on show has been done here and now. */
  const isOwnWork = $derived(
    session &&
      (learners.current.uid === uidOf(session.student) ||
        !storage.seat.taken ||
        storage.seat.setApart),
  );

  // A learner who resumes on another computer has not passed the assignment's page there.
  onMount(() => void assignments.accept(assignment));

  $effect(() => {
    launcher.moved(place);
    if (page.params.sheet || /^\w+\/repair\/\?/.test(place)) session?.resumeAt(place);
  });

  $effect(() => {
    if (!session) launcher.say(m.hosting_lms_missing());
    else if (progress.loaded && !isOwnWork) launcher.say(m.hosting_lms_no_learner());
  });
</script>

{#if session && progress.loaded && isOwnWork}
  <LmsReport {session} {assignment} onstatus={launcher.say} />
{/if}
