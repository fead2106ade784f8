<!-- @component The exerciser: it works a drive without a computer. -->
<script lang="ts">
  import { SERVICE_POINTS } from '$lib/bench/service/points';
  import {
    EXERCISER_COMMANDS,
    type ExerciserSwitches,
    STEP_RATES,
  } from '$lib/floppy/service/exerciser-controls';
  import { m } from '../i18n';
  import Choice from '../instruments/Choice.svelte';
  import Key from '../instruments/Key.svelte';
  import { useLab } from '../lab';
  import { Anticipated } from '../panels/parts/anticipated.svelte';
  import Toggle from '../panels/parts/Toggle.svelte';
  import './drawing.css';
  import { KEY_NAMES, positionName, SWITCH_NAMES } from './exerciser/engravings';
  import Readout from './exerciser/Readout.svelte';
  import TrackSwitches from './exerciser/TrackSwitches.svelte';
  import WriteKeys from './exerciser/WriteKeys.svelte';
  import TestPoints from './TestPoints.svelte';

  const { bench, hands } = useLab();

  const SOCKETS = SERVICE_POINTS.filter((point) => point.startsWith('EX.')).map((point, index) => ({
    point,
    x: 20 + 42 * index,
    y: 13,
  }));
  const SELECTS = ([null, 0, 1, 2, 3] as const).map((value) => ({
    value,
    text: positionName('select', value),
  }));

  const face = $derived(bench.situation.exerciser);
  const onCable = $derived(bench.situation.setup.exerciser);
  const track = new Anticipated(() => face.trackSwitches);
  const nextRate = $derived(STEP_RATES.find((rate) => rate > face.stepRate) ?? STEP_RATES[0]);

  const set = (switches: Partial<ExerciserSwitches>): Promise<void> =>
    bench.act({ kind: 'service-switches', switches });
</script>

<section aria-label={m.equipment_exerciser()} {@attach hands.spot('exerciser')}>
  <div class="controls" inert={!onCable}>
    <Readout {face} />
    <div class="drive">
      <div class="select">
        <span>{SWITCH_NAMES.select}</span>
        <Choice
          name={SWITCH_NAMES.select}
          options={SELECTS}
          value={face.select}
          onchoose={(select) => set({ select })}
        />
      </div>
      <div>
        <span>{SWITCH_NAMES.motor}</span>
        <Toggle
          aria-label={SWITCH_NAMES.motor}
          on={face.motor}
          onflip={(motor) => set({ motor })}
        />
      </div>
      <div>
        <span>{SWITCH_NAMES.headLoad}</span>
        <Toggle
          aria-label={SWITCH_NAMES.headLoad}
          on={face.headLoad}
          onflip={(headLoad) => set({ headLoad })}
        />
      </div>
      <div>
        <span>{SWITCH_NAMES.side}</span>
        <Toggle
          aria-label="{SWITCH_NAMES.side} 1"
          up="1"
          down="0"
          on={face.side === 1}
          onflip={(on) => set({ side: on ? 1 : 0 })}
        />
      </div>
    </div>
    <div class="track">
      <span>{SWITCH_NAMES.trackSwitches}</span>
      <TrackSwitches
        track={track.value}
        onchange={(trackSwitches) => track.expect(trackSwitches, set({ trackSwitches }))}
      />
    </div>
    <div class="keys">
      {#each EXERCISER_COMMANDS as command (command)}
        <Key
          style="--key: #27567f"
          aria-pressed={face.motion === command ? true : undefined}
          onclick={() => bench.act({ kind: 'service-key', command })}
        >
          {KEY_NAMES[command]}
        </Key>
      {/each}
      <Key
        style="flex: 0 0 74px; margin-left: 6px"
        aria-label="{SWITCH_NAMES.stepRate} {positionName('stepRate', face.stepRate)}"
        onclick={() => set({ stepRate: nextRate })}
      >
        RATE {positionName('stepRate', face.stepRate)}
      </Key>
    </div>
    <WriteKeys />
    <svg class="service-drawing" viewBox="0 0 334 35">
      <TestPoints name={m.service_sockets()} points={SOCKETS} sockets />
    </svg>
  </div>
  <div class="plate" aria-hidden="true">FDD EXERCISER</div>
  {#if !onCable}
    <div class="away">
      {m.service_not_on_cable()}
      <button
        class="button primary"
        onclick={() => bench.act({ kind: 'service-exerciser', on: true })}
      >
        {m.service_take_cable()}
      </button>
    </div>
  {/if}
</section>

<style>
  section {
    --key-lit: #ffd95e;
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    width: 356px;
    max-width: 100%;
    height: var(--dock-height);
    padding: 5px 6px 2px;
    border-inline: 5px solid #27567f;
    border-radius: 6px;
    background: linear-gradient(#e9e3d1, #d2cbb6);
    color: #191d1f;
    font: 600 11px/12px var(--font-panel);
    box-shadow: 0 2px 4px #0007;
    user-select: none;
  }

  .controls {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: space-between;
  }

  .drive {
    display: flex;
    gap: 6px;
    text-align: center;
  }

  .select {
    display: grid;
    flex: auto;
    grid-template-rows: auto 30px;
    align-content: start;
    gap: 3px;
  }

  .track {
    display: grid;
    grid-template-columns: 38px 1fr;
    align-items: center;
  }

  .keys {
    display: flex;
    gap: 2px;
    height: 28px;
  }

  svg {
    width: 100%;
    overflow: visible;
  }

  .plate {
    border-top: 1px solid #27567f;
    color: #27567f;
    font-size: 10px;
    letter-spacing: 0.3em;
    text-align: center;
  }

  .away {
    position: absolute;
    z-index: 2;
    inset: 0;
    display: grid;
    place-content: center;
    gap: 10px;
    background: linear-gradient(#1a1f22b0, #1a1f22 30% 70%, #1a1f22b0);
    color: var(--mat-ink);
    font: 0.8125rem/1.35 var(--font-text);
  }
</style>
