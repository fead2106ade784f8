<!-- @component The time base, and a menu each for the two channels, the trigger and the cursors. -->
<script lang="ts">
  import {
    type ScopeReading,
    type ScopeSettings,
    TIME_STEPS,
  } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Choice from '../Choice.svelte';
  import ChannelControls from './ChannelControls.svelte';
  import { type Beam, type Channel, channelOptions } from './channels';
  import CursorControls from './CursorControls.svelte';
  import type { Cursors } from './cursors.svelte';
  import Stepper from './Stepper.svelte';
  import { timeText } from './texts';
  import TriggerControls from './TriggerControls.svelte';

  interface Props {
    channels: Channel[];
    beams: Beam[];
    scope: ScopeReading;
    cursors: Cursors;
  }
  const { channels, beams, scope, cursors }: Props = $props();
  const { settings } = $derived(scope);
  const { bench, hands } = useLab();

  type Menu = Channel['number'] | 'trigger' | 'cursors';
  let menu = $state<Menu>(1);

  function set(changes: Partial<ScopeSettings>): void {
    void bench.act({ kind: 'scope-set', settings: changes });
  }

  function open(chosen: Menu): void {
    menu = chosen;
    if (chosen === 'cursors') cursors.choose(cursors.axis ?? 'time');
    else if (chosen !== 'trigger') hands.tool = `scope-${chosen}`;
  }
</script>

<Stepper
  name={m.instruments_scope_time_per_division()}
  value={settings.timePerDivision}
  steps={TIME_STEPS}
  show={timeText}
  onchange={(timePerDivision) => set({ timePerDivision })}
/>
<div class="menus">
  <Choice
    name={m.instruments_scope_menu()}
    options={[
      ...channelOptions(channels),
      { value: 'trigger', text: 'TRIG', name: 'Trigger' },
      { value: 'cursors', text: 'CURS', name: m.instruments_scope_cursors() },
    ] as const}
    value={menu}
    onchoose={open}
  />
</div>
<div class="menu">
  {#if menu === 'trigger'}
    <TriggerControls {channels} {settings} external={scope.external} {set} />
  {:else if menu === 'cursors'}
    <CursorControls {beams} {cursors} />
  {:else}
    <ChannelControls
      channel={channels[menu - 1]}
      scale={channels[settings.add ? 0 : menu - 1]}
      add={settings.add}
      {set}
    />
  {/if}
</div>

<style>
  .menus {
    font-size: 0.92em;
  }

  .menu {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.25em;
    padding-top: 0.3em;
    border-top: 1px solid #0006;
  }
</style>
