<!-- @component The exerciser's dark window: track counter, index period and lamps. -->
<script lang="ts">
  import { EXERCISER_LAMPS, type ExerciserFace } from '$lib/floppy/service/exerciser-controls';
  import { MS } from '$lib/sim/time';
  import { formatNumber, m } from '../../i18n';
  import Led from '../../panels/parts/Led.svelte';

  const { face }: { face: ExerciserFace } = $props();

  const LAMP_NAMES = { track0: 'TRK 00', index: 'INDEX', ready: 'READY', protect: 'WR PROT' };
  const period = $derived(face.period === null ? '---' : formatNumber(face.period / MS, 1));
</script>

<div class="window">
  {#if face.lit}
    <div>
      <b role="timer" aria-label={m.service_track_count()}>
        {String(face.track).padStart(2, '0')}
      </b>TRACK
    </div>
    <div><b role="timer" aria-label={m.service_period()}>{period}</b>INDEX ms</div>
  {:else}
    <p>{m.service_no_power()}</p>
  {/if}
  {#each EXERCISER_LAMPS as lamp (lamp)}
    <div><Led name={LAMP_NAMES[lamp]} lit={face.lamps[lamp]} />{LAMP_NAMES[lamp]}</div>
  {/each}
</div>

<style>
  .window {
    display: grid;
    grid-template: 36px / 52px 1fr repeat(4, 44px);
    padding: 1px 4px 2px;
    border-radius: 3px;
    background: linear-gradient(#120c0c, #261615);
    color: #d9d2c4;
    box-shadow: inset 0 1px 3px #000;

    div {
      display: grid;
      grid-template-rows: 1fr auto;
      place-items: center;
    }
  }

  b {
    color: #ff6247;
    font: 600 22px/1 var(--font-mono);
    text-shadow: 0 0 6px #ff3b24aa;
  }

  p {
    grid-column: span 2;
    margin: auto;
    color: var(--spotlight);
    font-size: 13px;
  }
</style>
