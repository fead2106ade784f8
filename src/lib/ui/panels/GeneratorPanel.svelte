<!-- @component The front of the bus signal generator 5.1. -->
<script lang="ts">
  import { GENERATOR_KEYS } from '$lib/cards/generator/keys';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import CodeSwitches from './generator/CodeSwitches.svelte';
  import Latch from './generator/Latch.svelte';
  import StrobeKey from './generator/StrobeKey.svelte';
  import FrontPanel from './parts/FrontPanel.svelte';
  import Toggle from './parts/Toggle.svelte';

  const { bench, hands } = useLab();
  const generator = $derived(bench.situation.generator);
</script>

<FrontPanel
  card="generator"
  name={m.equipment_generator()}
  engraving="BUS-SIGNALGEBER"
  number="5.1"
  width={168}
>
  <div class="face">
    <div class="address"><CodeSwitches kind="address" length={4} /></div>
    <div class="left">
      <CodeSwitches kind="data" length={2} />
      <Toggle
        aria-label={m.panel_generator_on()}
        on={generator.on}
        onflip={(on) => bench.act({ kind: 'generator', on })}
        {@attach hands.spot('generator-on')}
      />
    </div>
    <div class="keys">
      {#each GENERATOR_KEYS as key (key)}<StrobeKey {key} />{/each}
      <span aria-hidden="true">IOW 1/s</span>
      <Latch
        name="AUTO"
        on={generator.repeat}
        title={m.panel_auto_tip()}
        onclick={() => bench.act({ kind: 'repeat', on: !generator.repeat })}
        {@attach hands.spot('repeat')}
      />
    </div>
  </div>
</FrontPanel>

<style>
  .face {
    display: grid;
    grid-template: auto 1fr / 55px 1fr;
    gap: 4px 3px;
  }

  .address {
    grid-column: span 2;
    padding-inline: 14px;
  }

  .left {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 4px;
  }

  .keys {
    display: grid;
    grid-template: repeat(5, 24px) / 1fr 31px;
    gap: 2px 3px;
  }

  span {
    place-self: center end;
    font-weight: 500;
  }
</style>
