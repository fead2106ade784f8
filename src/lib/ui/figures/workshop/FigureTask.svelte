<!-- @component The frame of a task that is answered in a figure: title, marks and help. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { m, say } from '../../i18n';
  import Help from '../../lesson/Help.svelte';
  import Icon from '../../shell/Icon.svelte';
  import type { FigureWork } from './figure-work';

  const { figure, children }: { figure: FigureWork; children: Snippet } = $props();
  const { work, task, cells, open } = $derived(figure);
  const helped = $derived(open.find((cell) => cell === work.helping?.cell));
</script>

<section aria-label={say(task.title)} data-task={task.id} class={{ solved: open.length === 0 }}>
  <header>
    <h2>{say(task.title)}</h2>
    {#if open.length > 0}
      <button disabled={!work.ready} onclick={() => work.askForHint(helped ?? open[0])}>
        <Icon name="bulb" />
        {m.hint()}
      </button>
    {:else}
      <Icon name="check" />
    {/if}
    <span>{cells.length - open.length}/{cells.length}</span>
  </header>
  <div class="figure">{@render children()}</div>
  {#if helped}<Help cell={helped} />{/if}
</section>

<style>
  section {
    margin: 1.2rem -0.5rem 1.5rem;
    padding-block: 0.4rem 0.3rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    font-size: 0.875rem;
  }

  header {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-height: 1.9rem;
    padding-inline: 0.8rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .solved {
    border-color: #9cccab;

    header {
      color: var(--right);
    }
  }

  h2 {
    margin: 0 auto 0 0;
    color: var(--ink);
    font-size: 0.9375rem;
    font-weight: 650;
  }

  button {
    padding: 0.2rem 0.45rem;
    border: 0;
    background: none;

    &:hover {
      color: var(--hint);
    }
  }

  .figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45rem;
    padding: 0.3rem 0.8rem 0.5rem;

    :global(p) {
      margin: 0;
    }
  }
</style>
