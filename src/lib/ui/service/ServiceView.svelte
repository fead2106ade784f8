<!-- @component A drive opened for service: its test points, jumpers, trimmers and screws. -->
<script lang="ts">
  import { DRIVE_NAMES, type DriveName } from '$lib/bench/setup';
  import { DRIVE_MODELS } from '$lib/floppy/drive-model';
  import type { AdjustmentName } from '$lib/floppy/service/adjustments';
  import { m } from '../i18n';
  import ViewFrame from '../inside/ViewFrame.svelte';
  import { useLab } from '../lab';
  import './drawing.css';
  import Adjuster from './drive/Adjuster.svelte';
  import Boards from './drive/Boards.svelte';
  import Chassis from './drive/Chassis.svelte';
  import Jumpers from './drive/Jumpers.svelte';
  import { adjusterPlaces, LAYOUTS, PICTURE, testPointsOf } from './drive/layouts';
  import ServiceBar from './drive/ServiceBar.svelte';
  import StopGap from './drive/StopGap.svelte';
  import { ARROW_STEPS } from './drive/turning';
  import TurnKeys from './drive/TurnKeys.svelte';
  import TestPoints from './TestPoints.svelte';

  const { bench, hands } = useLab();

  let wanted = $state<DriveName>('A');
  let picked = $state<AdjustmentName | null>(null);
  let cleaned = $state(false);

  const drives = $derived(bench.situation.setup.drives.includes('B') ? DRIVE_NAMES : []);
  const name = $derived(drives.length > 0 ? wanted : 'A');
  const drive = $derived(bench.situation.drives[name]);
  const { model, adjustments } = $derived(drive);
  const { adjusters } = $derived(DRIVE_MODELS[model]);
  const places = $derived(adjusterPlaces(LAYOUTS[model]));
  const chosen = $derived(adjusters.find((adjuster) => adjuster === picked));

  function turn(adjuster: AdjustmentName, steps: number): void {
    picked = adjuster;
    void bench.act({ kind: 'service-turn', drive: name, name: adjuster, steps });
  }

  function turnByArrow(adjuster: AdjustmentName, event: KeyboardEvent): void {
    const steps = ARROW_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    turn(adjuster, steps);
  }

  async function clean(): Promise<void> {
    await bench.act({ kind: 'service-clean', drive: name });
    [picked, cleaned] = [null, true];
  }

  // A point that is pointed at brings its drive on show.
  $effect(() => {
    const owner = DRIVE_NAMES.find((letter) =>
      hands.spotlit.some((spot) => spot.startsWith(`${letter}.`)),
    );
    if (owner) wanted = owner;
  });

  $effect(() => {
    if (!bench.demonstrating) return;
    const shown = adjusters.find((adjuster) => hands.spotlit.includes(`adjuster ${adjuster}`));
    if (shown) picked = shown;
  });
</script>

<ViewFrame name={m.equipment_service()} spot="service" {drives} bind:drive={wanted}>
  {#snippet bar()}<ServiceBar drive={name} onclean={clean} />{/snippet}
  <div class="layout">
    <svg class="service-drawing" viewBox="0 0 {PICTURE.width} {PICTURE.height}">
      <Chassis {drive} layout={LAYOUTS[model]} />
      <Boards {model} />
      {#if chosen === 'stop'}<StopGap {drive} />{/if}
      {#each adjusters as adjuster (adjuster)}
        <Adjuster
          name={adjuster}
          place={places[adjuster]!}
          value={adjustments[adjuster]}
          chosen={adjuster === chosen}
          onchoose={() => ([picked, cleaned] = [adjuster, false])}
          onkeydown={(event) => turnByArrow(adjuster, event)}
        />
      {/each}
      <Jumpers drive={name} />
      <TestPoints name={m.service_test_points()} points={testPointsOf(name, model)} />
    </svg>
    {#if chosen}
      <TurnKeys
        name={chosen}
        value={adjustments[chosen]}
        onturn={(steps) => turn(chosen, steps)}
        onkeydown={(event) => turnByArrow(chosen, event)}
      />
    {:else}
      <p role="status">{cleaned ? m.service_cleaned() : m.service_choose_adjuster()}</p>
    {/if}
  </div>
</ViewFrame>

<style>
  .layout {
    display: grid;
    grid-template: minmax(0, 1fr) minmax(34px, auto) / minmax(0, 1fr);
    gap: 4px;
    height: 100%;
  }

  svg {
    width: 100%;
    height: 100%;
    color: var(--silk);
  }

  p {
    margin: auto;
    color: var(--mat-ink-soft);
    text-align: center;
  }
</style>
