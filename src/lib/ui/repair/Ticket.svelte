<!-- @component The slip that comes with the machine. -->
<script lang="ts">
  import type { Exercise } from '$lib/course/repair/exercise';
  import { m } from '../i18n';
  import { complaintOf } from './complaint';
  import { ticketNumber } from './job-number';
  import Keys from './Keys.svelte';

  const { exercise, brief }: { exercise: Exercise; brief: boolean } = $props();
</script>

<div class="ticket">
  <header>
    <h1>{m.repair_job({ number: ticketNumber(exercise) })}</h1>
    <span>{m.repair_level(exercise)}</span>
  </header>
  <figure>
    <figcaption>{m.repair_complaint()}</figcaption>
    <blockquote>{complaintOf(exercise)}</blockquote>
  </figure>
  {#if !brief}
    <p>
      {m.repair_reproduce()}
      <Keys job={exercise.job} />
      {#if exercise.job === 'load'}{m.repair_load_address()}{/if}
    </p>
  {/if}
</div>

<style>
  .ticket {
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    background: var(--card);
    overflow-wrap: anywhere;
    box-shadow: 0 1px 3px #0001;
  }

  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1rem;
    padding: 0.35rem 0.9rem;
    border-radius: var(--radius) var(--radius) 0 0;
    background: var(--ink);
    color: var(--paper);
    font: 600 1rem/1.4 var(--font-panel);
    letter-spacing: 0.04em;
    text-transform: uppercase;

    span {
      flex: none;
    }
  }

  h1 {
    margin: 0;
    font: inherit;
    font-size: 1.25rem;
  }

  figure,
  p {
    margin: 0;
    padding: 0.55rem 0.9rem 0.7rem;
  }

  figcaption,
  p {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  blockquote {
    margin: 0;
    white-space: pre-line;
  }

  p {
    border-top: 1px dashed var(--rule);
  }
</style>
