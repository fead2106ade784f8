<script lang="ts">
  import type { ScopeSettings } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import Choice from '../Choice.svelte';
  import Key from '../Key.svelte';
  import { type Channel, channelOptions } from './channels';
  import Stepper from './Stepper.svelte';
  import { LEVEL_STEPS } from './steps';
  import { voltsText } from './texts';

  interface Props {
    channels: Channel[];
    settings: ScopeSettings;
    set: (settings: Partial<ScopeSettings>) => void;
  }
  const { channels, settings, set }: Props = $props();
</script>

<div>
  <Choice
    name={m.instruments_scope_source()}
    options={channelOptions(channels)}
    value={settings.source}
    onchoose={(source) => set({ source })}
  />
  <Choice
    name={m.instruments_scope_slope()}
    options={[
      { value: 'rising', text: '↑', name: m.instruments_scope_rising() },
      { value: 'falling', text: '↓', name: m.instruments_scope_falling() },
    ] as const}
    value={settings.slope}
    onchoose={(slope) => set({ slope })}
  />
</div>
<Stepper
  name={m.instruments_scope_trigger_level()}
  caption={m.instruments_scope_level()}
  value={settings.level}
  steps={LEVEL_STEPS}
  show={voltsText}
  onchange={(level) => set({ level })}
/>
<Choice
  name={m.instruments_scope_mode()}
  options={[
    { value: 'auto', text: 'AUTO' },
    { value: 'normal', text: 'NORM' },
    { value: 'single', text: 'SINGLE' },
  ] as const}
  value={settings.mode}
  onchoose={(mode) => set({ mode })}
/>
{#if settings.mode === 'single'}
  <Key onclick={() => set({ mode: 'single' })}>{m.instruments_scope_arm()}</Key>
{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 0.3em;
  }
</style>
