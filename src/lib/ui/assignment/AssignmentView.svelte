<!-- @component An assignment as the learner sees it. It is created anew for each. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Assignment } from '$lib/course/assignment';
  import type { ExerciseWork } from '$lib/course/repair/work';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { myWorkLink } from '../navigation';
  import Card from '../shell/Card.svelte';
  import Icon from '../shell/Icon.svelte';
  import Page from '../shell/Page.svelte';
  import { itemsOf } from './items';

  const { assignment, unknown }: { assignment: Assignment; unknown: readonly string[] } = $props();
  const { assignments, progress, storage } = useLab();

  const NAMES_SHOWN = 10;
  const NAME_LENGTH = 30;

  let begun = $state.raw<readonly ExerciseWork[]>([]);
  const items = $derived(itemsOf(assignment, progress, begun));
  const done = $derived(items.filter(({ complete }) => complete).length);
  const next = $derived(items.find(({ complete }) => !complete));
  const names = $derived(unknown.slice(0, NAMES_SHOWN).map((name) => name.slice(0, NAME_LENGTH)));

  onMount(async () => {
    if (items.length > 0) await assignments.accept(assignment);
    begun = (await storage.read((store) => store.loadExercises())) ?? [];
  });
</script>

<Page
  title={assignment.title || m.assignment()}
  lead={assignment.hints ? m.assignment_lead() : m.assignment_lead_no_hints()}
>
  {#if unknown.length > 0}
    <p class="workshop-problem" role="alert">
      {m.assignment_unknown({ names: names.join(', ') + (unknown[NAMES_SHOWN] ? ', …' : '') })}
    </p>
  {/if}
  {#if items.length === 0}
    <p>{m.assignment_empty()}</p>
  {:else}
    <Card title={m.assignment_progress({ done, all: items.length })}>
      {#if next}
        <a class="button primary" href={next.link}>
          {m.go_on({ title: `${next.number} ${next.title}`.trim() })}<Icon name="right" />
        </a>
      {/if}
      <ol>
        {#each items as item (item)}
          <li>
            <a href={item.link}>
              <span
                class="tick"
                class:complete={item.complete}
                role="img"
                aria-label={item.complete ? m.step_done() : m.step_open()}
              >
                {#if item.complete}<Icon name="check" />{/if}
              </span>
              {#if item.number}<span class="number">{item.number}</span>{/if}
              <span class="title">{item.title}</span>
              <span class="marks">{item.marks}</span>
            </a>
          </li>
        {/each}
      </ol>
    </Card>
    <Card title={m.assignment_hand_in()}>
      <p>{m.assignment_hand_in_text()}</p>
      <a class="button" class:primary={!next} href={myWorkLink()}>{m.assignment_to_my_work()}</a>
    </Card>
  {/if}
</Page>

<style>
  ol {
    width: 100%;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li a {
    display: flex;
    align-items: center;
    gap: 0.7rem;
    padding: 0.5rem 0.3rem;
    border-top: 1px solid var(--wash);
    color: inherit;
    text-decoration: none;

    &:hover {
      background: var(--wash);
    }
  }

  .tick {
    display: grid;
    flex: none;
    place-content: center;
    width: 22px;
    height: 22px;
    border: 2px solid var(--rule);
    border-radius: 50%;
    font-size: 0.75rem;
  }

  .complete {
    border-color: var(--right);
    background: var(--right);
    color: var(--card);
  }

  .number,
  .marks {
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }

  .number {
    min-width: 3.2rem;
    font-family: var(--font-mono);
  }

  .title {
    flex: 1;
  }
</style>
