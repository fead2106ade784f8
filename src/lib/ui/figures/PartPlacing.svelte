<!-- @component Parts are handed over one by one, to be placed by a tap. Its task has `placeLike` cells. -->
<script lang="ts">
  import type { PlacingCell } from '$content/fdc/workshop/parts-list';
  import { boxAround } from '../board/geometry';
  import { PASSIVES } from '../board/layout';
  import PassivePart from '../board/PassivePart.svelte';
  import { m, say } from '../i18n';
  import { FigureWork } from './workshop/figure-work';
  import Task from '../lesson/Task.svelte';
  import LoosePart from './workshop/LoosePart.svelte';
  import Workpiece from './workshop/Workpiece.svelte';

  const { task }: { task: string } = $props();
  const figure = new FigureWork<PlacingCell>(() => task);

  const next = $derived(figure.open.at(0));
  const inHand = $derived(PASSIVES.find(({ name }) => name === next?.places[0]));
  const placed = $derived(
    figure.cells.filter((cell) => figure.work.isRight(cell)).flatMap(({ places }) => places),
  );
  const targets = PASSIVES.map((part) => ({ part, label: part.name }));
</script>

<Task id={figure.task.id}>
  <p role="status">
    {#if inHand}<LoosePart part={inHand} width="5rem" />{/if}
    {next ? say(figure.labelOf(next)) : m.workshop_all_placed()}
  </p>
  <Workpiece {targets} onpick={(name) => figure.answerNext(name)}>
    {#each PASSIVES as part (part.name)}
      {#if !next || placed.includes(part.name)}
        <PassivePart {part} />
      {:else}
        <text x={part.x} y={part.y - 7.7} fill="var(--silk)" font-size="2.6">{part.name}</text>
        <rect {...boxAround(part, 2.7, 6.4)} fill="none" stroke="var(--silk)" stroke-width="0.2" />
        {#each part.pads as { point, x, y } (point)}
          <circle cx={x} cy={y} r="0.7" fill="var(--hole)" stroke="var(--tin)" stroke-width="0.6" />
        {/each}
      {/if}
    {/each}
  </Workpiece>
</Task>

<style>
  p {
    display: flex;
    align-items: center;
    gap: 0.8rem;
    min-height: 2.5rem;
    font-weight: 550;
  }
</style>
