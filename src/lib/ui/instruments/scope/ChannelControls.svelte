<script lang="ts">
  import { type ScopeSettings, VOLT_STEPS } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import Choice from '../Choice.svelte';
  import Key from '../Key.svelte';
  import Lead from '../Lead.svelte';
  import type { Channel } from './channels';
  import Stepper from './Stepper.svelte';
  import { POSITION_STEPS } from './steps';
  import { divisionsText, rangeText } from './texts';

  interface Props {
    channel: Channel;
    /** The channel whose knobs set the height. The sum has one scale, whichever menu is open. */
    scale: Channel;
    add: boolean;
    set: (settings: Partial<ScopeSettings>) => void;
  }
  const { channel, scale, add, set }: Props = $props();
</script>

<Stepper
  name="{channel.name} {m.instruments_scope_volts_per_division()}"
  caption={m.instruments_scope_volts_per_division()}
  value={scale.voltsPerDivision}
  steps={VOLT_STEPS}
  show={rangeText}
  onchange={(volts) => set({ [`voltsPerDivision${scale.number}`]: volts })}
/>
<Stepper
  name="{channel.name} {m.instruments_scope_position()}"
  caption={m.instruments_scope_position()}
  value={scale.position}
  steps={POSITION_STEPS}
  show={divisionsText}
  onchange={(position) => set({ [`position${scale.number}`]: position })}
/>
<Lead tool={`scope-${channel.number}`} point={channel.point} />
<div>
  <Choice
    name="{channel.name} {m.instruments_scope_coupling()}"
    options={[
      { value: 'dc', text: 'DC', name: m.instruments_scope_dc() },
      { value: 'ac', text: 'AC', name: m.instruments_scope_ac() },
    ] as const}
    value={channel.coupling}
    onchoose={(coupling) => set({ [`coupling${channel.number}`]: coupling })}
  />
  <Key
    aria-label={m.instruments_scope_invert({ channel: channel.name })}
    aria-pressed={channel.inverted}
    onclick={() => set({ [`invert${channel.number}`]: !channel.inverted })}
  >
    INV
  </Key>
  <Key aria-label={m.instruments_scope_add()} aria-pressed={add} onclick={() => set({ add: !add })}>
    ADD
  </Key>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 2fr 1fr 1fr;
    gap: 0.3em;
    margin-top: 0.4em;
    font-size: 0.92em;
  }
</style>
