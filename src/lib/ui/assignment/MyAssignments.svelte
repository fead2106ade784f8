<!-- @component The learner's assignments, at the top of the overview. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Assignment } from '$lib/course/assignment';
  import type { ExerciseWork } from '$lib/course/repair/work';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { assignmentLink } from '../navigation';
  import Card from '../shell/Card.svelte';
  import { itemsOf } from './items';

  const { assignments, progress, storage } = useLab();

  let begun = $state.raw<readonly ExerciseWork[]>([]);
  let putAway = $state.raw<Assignment>();
  onMount(async () => (begun = (await storage.read((store) => store.loadExercises())) ?? []));

  const nameOf = ({ title }: Assignment): string => title || m.assignment();

  function bringBack(): void {
    void assignments.accept(putAway!);
    putAway = undefined;
  }
</script>

{#if assignments.all.length > 0 || putAway}
  <Card title={m.assignment_mine()}>
    {#each assignments.all as assignment (assignment.id)}
      {@const items = itemsOf(assignment, progress, begun)}
      {@const done = items.filter(({ complete }) => complete).length}
      <div>
        <a href={assignmentLink(assignment.id)}>{nameOf(assignment)}</a>
        <span>
          {m.assignment_progress({ done, all: items.length })}
          {#if !assignment.hints}· {m.assignment_no_hints()}{/if}
        </span>
        <button class="button small" onclick={() => assignments.putAway((putAway = assignment).id)}>
          {m.assignment_put_away()}<span class="visually-hidden">: {nameOf(assignment)}</span>
        </button>
      </div>
    {/each}
    {#if putAway}
      <div role="status">
        <span>{m.assignment_is_put_away({ title: nameOf(putAway) })}</span>
        <button class="button small" onclick={bringBack} {@attach (button) => button.focus()}>
          {m.assignment_bring_back()}
        </button>
      </div>
    {/if}
  </Card>
{/if}

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2rem 0.8rem;
    width: 100%;
    overflow-wrap: anywhere;

    > span {
      flex: auto;
      color: var(--ink-soft);
      font-size: 0.875rem;
    }
  }

  a {
    font-weight: 600;
  }
</style>
