<!-- @component All that the learner did on a job, in order. -->
<script lang="ts">
  import type { Step } from '$lib/course/repair/work';
  import { m } from '../i18n';
  import { describeDiagnosis, describeMending, FINDING_TEXTS } from './fault-texts';
  import type { JobWork } from './job-work.svelte';
  import { describeMeasurement } from './measuring-texts';

  const { work }: { work: JobWork } = $props();

  function lineOf(step: Step): { text: string; verdict?: string; costly?: boolean } {
    switch (step.kind) {
      case 'measured':
        return { text: describeMeasurement(step.measurement) };
      case 'named': {
        const finding = work.judge(step.diagnosis);
        const text = `${describeDiagnosis(step.diagnosis)}.`;
        return { text, verdict: FINDING_TEXTS[finding](), costly: finding !== 'right' };
      }
      case 'mended': {
        const costly = work.marks.needless.includes(step.action);
        return {
          text: describeMending(step.action),
          verdict: costly ? `(${m.repair_needless()})` : '',
          costly,
        };
      }
      case 'hint':
        return { text: m.repair_trail_hint() };
      case 'proved':
        return { text: m.repair_proved() };
      case 'gave-up':
        return { text: m.repair_given_up() };
    }
  }
</script>

<h3>{m.repair_trail()}</h3>
{#if work.measurements.length === 0}<p class="workshop-aside">{m.repair_trail_empty()}</p>{/if}
<ul aria-label={m.repair_trail()}>
  {#each work.steps as step, index (index)}
    {@const { text, verdict, costly } = lineOf(step)}
    <li class:deed={step.kind !== 'measured'} class:costly>{text} {verdict}</li>
  {/each}
</ul>

<style>
  h3 {
    margin: 1.3rem 0 0.3rem;
    font-size: 1rem;
  }

  ul {
    margin: 0;
    font-size: 0.875rem;
  }

  li::marker {
    color: var(--trail);
  }

  .deed {
    font-weight: 600;
  }

  .costly {
    color: var(--wrong);
  }
</style>
