<script lang="ts">
  import type { ScopeInput, ScopeSettings } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Choice from '../Choice.svelte';
  import Key from '../Key.svelte';
  import Lead from '../Lead.svelte';
  import { type Channel, channelOptions, EXTERNAL } from './channels';
  import Stepper from './Stepper.svelte';
  import { levelSteps } from './steps';
  import { voltsText } from './texts';

  interface Props {
    channels: Channel[];
    settings: ScopeSettings;
    external: string | null;
    set: (settings: Partial<ScopeSettings>) => void;
  }
  const { channels, settings, external, set }: Props = $props();
  const { hands } = useLab();

  // The lead can be picked up only once the bench has switched to it.
  let wantsLead = $state(false);
  $effect(() => {
    if (!wantsLead || settings.source !== 'ext') return;
    hands.tool = 'scope-ext';
    wantsLead = false;
  });

  function choose(source: ScopeInput): void {
    set({ source });
    wantsLead = source === 'ext' && !external;
  }
</script>

<Choice
  name={m.instruments_scope_source()}
  options={[
    ...channelOptions(channels),
    { value: 'ext', text: EXTERNAL.name, colour: EXTERNAL.colour },
  ] as const}
  value={settings.source}
  onchoose={choose}
/>
{#if settings.source === 'ext' || external}
  <Lead tool="scope-ext" point={external} />
{/if}
<Stepper
  name={m.instruments_scope_trigger_level()}
  caption={m.instruments_scope_level()}
  value={settings.level}
  steps={levelSteps(settings.source === 'ext' ? null : channels[settings.source - 1])}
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
<div>
  <Choice
    name={m.instruments_scope_slope()}
    options={[
      { value: 'rising', text: '↑', name: m.instruments_scope_rising() },
      { value: 'falling', text: '↓', name: m.instruments_scope_falling() },
    ] as const}
    value={settings.slope}
    onchoose={(slope) => set({ slope })}
  />
  {#if settings.mode === 'single'}
    <Key onclick={() => set({ mode: 'single' })}>{m.instruments_scope_arm()}</Key>
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-auto-flow: column;
    gap: 0.3em;

    /* The key that arms it again shares the row. */
    > :global(button) {
      font-size: 0.85em;
      white-space: normal;
    }
  }
</style>
