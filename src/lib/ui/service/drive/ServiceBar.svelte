<!-- @component What is done to the drive as a whole: its model, where its cable goes, and cleaning. -->
<script lang="ts">
  import type { DriveName } from '$lib/bench/setup';
  import { DRIVE_MODEL_NAMES } from '$lib/floppy/drive-model';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { modelName } from '../names';

  const { drive, onclean }: { drive: DriveName; onclean: () => void } = $props();
  const { bench, hands, keeper } = useLab();

  const { exerciser, cards } = $derived(bench.situation.setup);

  /** A rack that the learner has built up stays as it is. */
  function toComputer(): void {
    if (!exerciser) return;
    void bench.act(
      cards.includes('fdc')
        ? { kind: 'service-exerciser', on: false }
        : { kind: 'service-computer' },
    );
  }
</script>

<!-- In an exercise a new drive would be the cure for everything. -->
{#if keeper.onFreeBench}
  <select
    class="mat-button"
    aria-label={m.service_model()}
    bind:value={
      () => bench.situation.drives[drive].model,
      (model) => bench.act({ kind: 'service-model', drive, model })
    }
  >
    {#each DRIVE_MODEL_NAMES as model (model)}<option value={model}>
        {modelName(model)}
      </option>{/each}
  </select>
{/if}
<div role="group" aria-label={m.service_cable_to()} {@attach hands.spot('drive-cable')}>
  <span>{m.service_cable_to()}</span>
  <button
    class="mat-button"
    aria-pressed={exerciser}
    onclick={() => bench.act({ kind: 'service-exerciser', on: true })}
  >
    {m.equipment_exerciser()}
  </button>
  <button class="mat-button" aria-pressed={!exerciser} onclick={toComputer}>MFA</button>
</div>
<button class="mat-button" onclick={onclean} {@attach hands.spot('clean')}>
  {m.service_clean()}
</button>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 3px;
    margin-right: auto;
  }

  span {
    margin-inline: 4px;
    color: var(--mat-ink-soft);
  }
</style>
