<script lang="ts">
  import { m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import type { Report } from './report.svelte';

  const { report }: { report: Report } = $props();
</script>

<div role="status">
  {#each report.lines as { kind, text, undo }, index (index)}
    <p class={kind} {@attach (line) => line.scrollIntoView({ block: 'nearest' })}>
      <Icon name={kind === 'done' ? 'check' : 'warning'} />
      <span>{say(text)}</span>
      {#if undo}<button class="button small" onclick={() => report.act(undo)}>
          {m.files_undo()}
        </button>{/if}
    </p>
  {/each}
</div>

<style>
  div {
    max-height: 11rem;
    overflow-y: auto;
  }

  p {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    margin: 0.5rem 0 0;
    padding: 0.4rem 0.7rem;
    border-radius: var(--radius);
    font-size: 0.875rem;
  }

  span {
    flex: auto;
    white-space: pre-line;
    overflow-wrap: anywhere;
  }

  .done {
    background: var(--right-wash);
  }

  .warning {
    background: var(--hint-wash);
  }

  .refusal {
    background: var(--wrong-wash);
    color: var(--wrong);
  }
</style>
