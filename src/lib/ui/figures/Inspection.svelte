<!-- @component A card with seeded mistakes to find. Its task's items are named after `MISTAKE_KINDS`. -->
<script lang="ts">
  import {
    findingAt,
    LAST_SEED,
    MISTAKE_KINDS,
    type MistakeKind,
    mistakesOf,
    readSuspicion,
  } from '$content/fdc/workshop/mistakes';
  import { LAST_HINT, type PlacedCell } from '$lib/course/grading';
  import { PASSIVES, SOCKETS } from '../board/layout';
  import { m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import FaultyParts from './workshop/FaultyParts.svelte';
  import { FigureWork } from './workshop/figure-work';
  import Task from '../lesson/Task.svelte';
  import { kindToCheck, looksOf } from './workshop/suspects';
  import Workpiece, { type Target } from './workshop/Workpiece.svelte';

  const { task }: { task: string } = $props();
  const figure = new FigureWork(() => task);
  const { work } = figure;

  let seed = $state<number>();
  /** The parts tapped on this card. A card that is inspected for practice leaves no record. */
  let tapped = $state.raw<string[]>([]);
  const mistakes = $derived(seed === undefined ? undefined : mistakesOf(seed));

  const cellOf = (kind: MistakeKind): PlacedCell =>
    figure.cells.find(({ id }) => id === `${task}.${kind}`)!;
  const isFound = (kind: MistakeKind): boolean =>
    work.isRight(cellOf(kind)) && tapped.some((name) => name === mistakes?.at[kind]);

  function markOf(name: string): Target['mark'] {
    const kind = MISTAKE_KINDS.find((other) => mistakes?.at[other] === name);
    if (!kind) return undefined;
    if (isFound(kind)) return 'found';
    return !work.isRight(cellOf(kind)) && work.recordOf(cellOf(kind)).shown ? 'shown' : undefined;
  }

  const targets = $derived(
    [...SOCKETS, ...PASSIVES].map((part) => ({
      part,
      label: looksOf(part, mistakes),
      mark: markOf(part.name),
    })),
  );
  let finding = $state('');

  function takeAnotherCard(): void {
    const others = LAST_SEED - 1;
    seed = (((seed ?? 0) + Math.floor(Math.random() * others)) % LAST_SEED) + 1;
    tapped = [];
    finding = '';
    work.helping = null;
  }

  /** Goes on with the card that the learner was working on, as far as the answers tell. */
  function resume(): void {
    const suspicions = [...figure.cells, ...figure.open].flatMap(
      (cell) => readSuspicion(work.recordOf(cell).attempts.at(-1)?.text ?? '') ?? [],
    );
    seed = suspicions.at(-1)?.seed;
    if (seed === undefined) takeAnotherCard();
    else tapped = suspicions.filter((other) => other.seed === seed).map(({ name }) => name);
  }

  $effect(() => {
    if (work.ready && seed === undefined) resume();
  });

  function suspect(name: string): void {
    if (!mistakes) return;
    tapped = [...tapped, name];
    finding = say(findingAt(mistakes, name));
    const kind = kindToCheck(name, mistakes);
    if (kind) void work.submit(cellOf(kind), `${seed} ${name}`);
    // The finding has said what a first hint would; help stays for those who keep missing.
    if (!kind || work.isRight(cellOf(kind)) || work.recordOf(cellOf(kind)).hints < LAST_HINT)
      work.helping = null;
  }
</script>

<Task id={figure.task.id}>
  <ul>
    {#each MISTAKE_KINDS as kind (kind)}
      <li class={{ found: isFound(kind) }}>
        {#if isFound(kind)}<Icon name="check" />{/if}
        {say(figure.labelOf(cellOf(kind)))}{isFound(kind) ? `: ${mistakes?.at[kind]}` : ''}
      </li>
    {/each}
  </ul>
  <Workpiece {targets} fittedIc={mistakes?.at.ic} onpick={suspect}>
    <FaultyParts {mistakes} />
  </Workpiece>
  <div class="foot">
    <p role="status">{work.helping ? '' : finding || m.workshop_suspect()}</p>
    {#if seed}<span>{m.workshop_board_number({ seed })}</span>{/if}
    <button class="button small" disabled={!work.ready} onclick={takeAnotherCard}>
      <Icon name="again" />{m.workshop_another_board()}
    </button>
  </div>
</Task>

<style>
  ul,
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 0.5rem;
  }

  ul {
    margin: 0;
    padding: 0;
    font-size: 0.78rem;
    list-style: none;
  }

  li {
    padding: 0.05em 0.6em;
    border: 1px dashed var(--ink-soft);
    border-radius: 1em;
  }

  .found {
    border: 1px solid var(--right);
    background: var(--right-wash);
    color: var(--right);
  }

  p {
    flex: 1 1 16rem;
    font-weight: 550;
    line-height: 1.3;
  }

  span {
    color: var(--ink-soft);
    font-size: 0.78rem;
  }
</style>
