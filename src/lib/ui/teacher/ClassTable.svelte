<!-- @component Learners by sheets. A sheet's heading opens it to its tasks. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { type Column, totalOf } from '$lib/course/class/columns';
  import type { Graded } from '$lib/course/class/grades';
  import { WORDS } from '$lib/course/class/words';
  import { m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import './table.css';
  import TallyCell from './TallyCell.svelte';

  interface Props {
    learners: readonly Graded[];
    columns: readonly Column[];
    onchoose: (learner: Graded) => void;
  }
  const { learners, columns, onchoose }: Props = $props();

  const opened = new SvelteSet<string>();
  const listed = $derived(
    columns.flatMap((column) => [column, ...(opened.has(column.id) ? column.tasks : [])]),
  );
</script>

<!-- It scrolls, so the keyboard must reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="region" aria-label={m.teacher_table()} tabindex="0">
  <table class="grades">
    <thead>
      <tr>
        <th scope="col" class="name">{say(WORDS.name)}</th>
        <th scope="col">{say(WORDS.total)}</th>
        {#each listed as column (column.id)}
          {@const { id, label, title, tasks } = column}
          <th scope="col" class:task={!columns.includes(column)} title={say(title)}>
            {#if tasks.length > 0}
              <button
                aria-label={say(title)}
                aria-expanded={opened.has(id)}
                onclick={() => opened.delete(id) || opened.add(id)}
              >
                {say(label)}<Icon name={opened.has(id) ? 'left' : 'right'} />
              </button>
            {:else}
              {say(label)}
            {/if}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each learners as learner (learner.uid)}
        <tr>
          <th scope="row" class="name">
            <button aria-haspopup="dialog" onclick={() => onchoose(learner)}>{learner.name}</button>
          </th>
          <TallyCell tally={totalOf(learner, columns)} />
          {#each listed as { id, tallyOf } (id)}<TallyCell tally={tallyOf(learner)} />{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<p>{m.teacher_legend()}</p>

<style>
  div {
    --name-width: min(12rem, 34vw);
    max-width: 100%;
    max-height: calc(100dvh - 12rem);
    min-height: 5rem;
    overflow: auto;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
    scroll-padding: 3.5rem 0 0 var(--name-width);
  }

  table {
    width: auto;

    :global(:is(th, td)) {
      height: 2.5rem;
      padding-block: 0.1rem;
      border-right: 1px solid var(--rule);
    }
  }

  thead th {
    position: sticky;
    top: 0;
    z-index: 2;
    min-width: 4.5rem;
    text-align: center;
  }

  .task {
    min-width: 7rem;
    background: var(--accent-wash);
    font-size: 0.75rem;
    font-weight: 450;
  }

  table .name {
    position: sticky;
    left: 0;
    min-width: var(--name-width);
    max-width: var(--name-width);
    text-align: left;
    overflow-wrap: anywhere;
  }

  thead .name {
    z-index: 3;
  }

  tbody .name {
    z-index: 1;
    background: var(--card);

    button {
      font-weight: 500;
      text-align: left;
      text-decoration: underline;
    }
  }

  button {
    display: inline-flex;
    align-items: center;
    min-width: 24px;
    min-height: 2rem;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
  }

  p {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }
</style>
