<!-- @component Marks, with the hints and what was shown below them. -->
<script lang="ts">
  import type { Tally } from '$lib/course/class/grades';
  import { m } from '../i18n';

  const { tally }: { tally: Tally | undefined } = $props();
</script>

{#if tally}
  {@const { earned, possible, hints, shown } = tally}
  <td class:full={earned === possible && possible > 0}>
    {earned}/{possible}
    <small>
      {#if hints > 0}<span>{m.teacher_hints_short({ count: hints })}</span>{/if}
      {#if shown > 0}<b>{m.teacher_shown_short({ count: shown })}</b>{/if}
    </small>
  </td>
{:else}
  <td>
    <span aria-hidden="true">–</span>
    <span class="visually-hidden">{m.teacher_not_begun()}</span>
  </td>
{/if}

<style>
  td {
    position: relative;
    font-variant-numeric: tabular-nums;
    text-align: center;
    white-space: nowrap;
  }

  .full {
    background: var(--right-wash);
    font-weight: 600;
  }

  small {
    display: block;
    color: var(--hint);
    font-size: 0.75rem;
    font-weight: 400;
  }

  b {
    color: var(--wrong);
    font-weight: 600;
  }
</style>
