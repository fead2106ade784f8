<script lang="ts">
  import type { Equipment } from '$lib/course/worksheet';
  import { m } from '../i18n';
  import DriveSounds from '../inside/DriveSounds.svelte';
  import { useLab } from '../lab';
  import Icon from '../shell/Icon.svelte';
  import DialogButton from './DialogButton.svelte';
  import { TOOL_LOOKS } from './equipment';
  import EquipmentMenu from './EquipmentMenu.svelte';
  import type { Tool } from './hands.svelte';
  import MainsSwitch from './MainsSwitch.svelte';
  import TimeControls from './TimeControls.svelte';

  let { tools, shown = $bindable() }: { tools: Tool[]; shown: readonly Equipment[] } = $props();
  const { bench, hands } = useLab();
  const ownRom = $derived(bench.situation.ownRom !== null);
</script>

<div class="toolbar">
  <MainsSwitch />
  <div class="tools" role="group" aria-label={m.tools()}>
    {#each tools as tool (tool)}
      {@const { icon, short, name } = TOOL_LOOKS[tool]}
      <button
        class="mat-button"
        style:--colour="var(--tool-{tool})"
        aria-label={name()}
        title={name()}
        aria-pressed={hands.tool === tool}
        onclick={() => (hands.tool = tool)}
        {@attach hands.spot(`tool ${tool}`)}
      >
        <Icon name={icon} />{short()}
      </button>
    {/each}
  </div>
  {#if shown.includes('box')}
    <DialogButton
      name={m.equipment_box()}
      spot="box"
      load={() => import('../files/DisketteBox.svelte')}
    />
  {/if}
  {#if shown.includes('programs')}
    <DialogButton
      name={ownRom ? m.own_rom_fitted() : m.equipment_programs()}
      spot="programs"
      load={() => import('../files/Programs.svelte')}
    />
  {/if}
  {#if shown.some((item) => /^(drive|inside|surface|service)/.test(item))}<DriveSounds />{/if}
  <TimeControls />
  <EquipmentMenu bind:shown />
</div>

<style>
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 10px;
    min-height: 44px;
    padding: 6px 8px;
    background: var(--mat-deep);
  }

  .tools {
    display: flex;
    flex: auto;
    flex-wrap: wrap;
    gap: 4px;
  }

  button {
    min-height: 32px;

    :global(svg) {
      color: var(--colour);
    }

    &[aria-pressed='true'] {
      border-color: var(--colour);
      background: var(--colour);
      font-weight: 600;

      :global(svg) {
        color: inherit;
      }
    }
  }
</style>
