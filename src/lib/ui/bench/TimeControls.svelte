<script lang="ts">
  import { formatNumber, m } from '../i18n';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';

  const SPEEDS = [0.01, 0.1, 0.5, 1, 2, 5, Infinity];
  /** Within this part of the wanted speed, it counts as reached. */
  const JITTER = 0.08;

  const { bench, hands } = useLab();
  const reached = $derived(bench.frame!.reached);
  const lagging = $derived(!bench.paused && reached < bench.speed * (1 - JITTER));
  const factor = (speed: number): string => `${formatNumber(Number(speed.toPrecision(2)))}×`;
</script>

<div class="time" role="group" aria-label={m.time()} {@attach hands.spot('time')}>
  {#if lagging}
    <output aria-live="off" aria-label={m.time_reached()} title={m.time_reached()}>
      {factor(reached)}
    </output>
  {/if}
  <button
    class="mat-button"
    aria-label={m.time_pause()}
    title={m.time_pause()}
    aria-pressed={bench.paused}
    onclick={() => bench.setPace({ paused: !bench.paused })}
  >
    <Icon name={bench.paused ? 'play' : 'pause'} />
  </button>
  <select
    class="mat-button"
    aria-label={m.time_speed()}
    title={m.time_speed()}
    bind:value={() => bench.speed, (speed) => bench.setPace({ speed, paused: false })}
  >
    {#each SPEEDS as speed (speed)}
      <option value={speed}>{speed === Infinity ? 'max' : factor(speed)}</option>
    {/each}
  </select>
</div>

<style>
  .time {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
  }

  .mat-button {
    min-height: 32px;
  }

  select {
    padding: 0 0.2em;
  }

  /* It comes and goes, so it takes no room in the row. */
  output {
    position: absolute;
    z-index: 1;
    right: 0;
    bottom: -10px;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--mat-deep);
    color: var(--spotlight);
    font: 0.75rem/14px var(--font-mono);
    pointer-events: none;
  }
</style>
