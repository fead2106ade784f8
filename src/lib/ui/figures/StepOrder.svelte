<!-- @component Steps to tap in the right order. Its task has one `inOrder` cell. -->
<script lang="ts">
  import type { OrderCell } from '$content/fdc/workshop/figure-cells';
  import { m, say } from '../i18n';
  import { FigureWork } from './workshop/figure-work';
  import Task from '../lesson/Task.svelte';

  const { task }: { task: string } = $props();
  const figure = new FigureWork<OrderCell>(() => task);
  const { work } = figure;

  const [cell] = $derived(figure.cells);
  const solved = $derived(work.isRight(cell));
  const submitted = $derived(work.recordOf(cell).attempts.at(-1)?.text);
  let order = $derived(submitted?.split(' ') ?? []);
  const steps = $derived(solved ? order : Object.keys(cell.steps));

  function toggle(id: string): void {
    order = order.includes(id) ? order.filter((other) => other !== id) : [...order, id];
  }
</script>

<Task id={figure.task.id}>
  <p>{say(figure.labelOf(cell))} {solved ? '' : m.workshop_order_how()}</p>
  {#each steps as id (id)}
    {@const place = order.indexOf(id) + 1}
    {@const step = say(cell.steps[id][0])}
    <button
      class={['button step', { solved }]}
      aria-label={place ? m.workshop_order_place({ place, step }) : step}
      aria-pressed={place > 0}
      disabled={solved || !work.ready}
      onclick={() => toggle(id)}
    >
      <span>{place || ''}</span>{step}
    </button>
  {/each}
  {#if !solved}
    <button
      class="button primary"
      disabled={order.length < steps.length}
      onclick={() => figure.answerNext(order.join(' '))}
    >
      {m.workshop_check()}
    </button>
  {/if}
</Task>

<style>
  .step {
    justify-content: start;
    gap: 0.7rem;
    font-weight: 450;
    text-align: left;
  }

  span {
    display: grid;
    flex: none;
    place-content: center;
    width: 22px;
    height: 22px;
    border: 1.5px dashed var(--ink-soft);
    border-radius: 50%;
    font-weight: 650;

    [aria-pressed='true'] & {
      border: 0;
      background: var(--accent);
      color: var(--on-solid);
    }
  }

  .solved {
    background: var(--right-wash);
  }

  .primary {
    justify-self: end;

    &:disabled {
      opacity: 0.45;
    }
  }
</style>
