<!-- @component The bench: tools on top, the board with the hand instruments, and the devices below. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { EQUIPMENT, type Equipment } from '$lib/course/worksheet';
  import Board from '../board/Board.svelte';
  import { say } from '../i18n';
  import MeterPanel from '../instruments/MeterPanel.svelte';
  import ProbePanel from '../instruments/ProbePanel.svelte';
  import ScopePanel from '../instruments/ScopePanel.svelte';
  import StopwatchPanel from '../instruments/StopwatchPanel.svelte';
  import { useLab } from '../lab';
  import DisplayPanel from '../panels/DisplayPanel.svelte';
  import DrivePanel from '../panels/DrivePanel.svelte';
  import GeneratorPanel from '../panels/GeneratorPanel.svelte';
  import RackPanel from '../panels/RackPanel.svelte';
  import RecorderPanel from '../panels/RecorderPanel.svelte';
  import TerminalPanel from '../panels/TerminalPanel.svelte';
  import BenchNotice from './BenchNotice.svelte';
  import DemonstrationBar from './DemonstrationBar.svelte';
  import { DOCK_DEVICES, toolsOf, withTool } from './equipment';
  import Toolbar from './Toolbar.svelte';

  interface Props {
    equipment: readonly Equipment[];
    notice?: string;
    ondismiss: () => void;
  }
  const { equipment, notice, ondismiss }: Props = $props();
  const { bench, hands } = useLab();

  let shown = $derived(withTool(equipment));
  const has = (...items: Equipment[]): boolean => items.some((item) => shown.includes(item));
  const tools = $derived(toolsOf(EQUIPMENT.filter((item) => has(item))));
  const devices = $derived(DOCK_DEVICES.filter((device) => has(device)));
  /** Then the hand instruments lie beside the controls, and the board has the whole width. */
  const roomInDock = $derived(devices.length <= 1 || !has('board', 'terminal'));

  onMount(() => (hands.tool = toolsOf(equipment)[0] ?? 'probe'));
</script>

{#snippet handInstruments()}
  {#if has('probe', 'meter', 'stopwatch')}
    <div class="hand-instruments">
      {#if has('probe')}<div><ProbePanel /></div>{/if}
      {#if has('meter')}<div><MeterPanel /></div>{/if}
      {#if has('stopwatch')}<div><StopwatchPanel /></div>{/if}
    </div>
  {/if}
{/snippet}

<div class="bench">
  {#if bench.frame?.demonstration}
    <DemonstrationBar status={bench.frame.demonstration} />
  {:else}
    <Toolbar {tools} bind:shown />
  {/if}

  <div class="table" inert={bench.demonstrating}>
    {#if has('board', 'terminal')}
      <div class="upper">
        {#if has('board')}<div class="board"><Board /></div>{/if}
        {#if has('terminal')}<div class="terminal"><TerminalPanel /></div>{/if}
        {#if !roomInDock}{@render handInstruments()}{/if}
      </div>
    {/if}
    <div class="dock">
      {#if has('rack')}<RackPanel />{/if}
      {#if has('generator')}<GeneratorPanel />{/if}
      {#if has('display')}<DisplayPanel />{/if}
      {#if has('drive A')}<DrivePanel drive="A" />{/if}
      {#if has('drive B')}<DrivePanel drive="B" />{/if}
      {#if has('scope')}<ScopePanel />{/if}
      {#if has('recorder')}<RecorderPanel />{/if}
      {#if roomInDock}{@render handInstruments()}{/if}
    </div>
  </div>

  {#if bench.refusal}
    <BenchNotice ondismiss={() => (bench.refusal = null)}>
      {say(bench.refusal)}
    </BenchNotice>
  {:else if notice}
    <BenchNotice {ondismiss}>{notice}</BenchNotice>
  {/if}
</div>

<style>
  .bench {
    --dock-height: 252px;
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }

  .table {
    container-type: inline-size;
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 8px;
    overflow-y: auto;
    scrollbar-color: var(--mat-rule) transparent;
  }

  .upper {
    display: flex;
    flex: 1 0 330px;
    gap: 8px;
  }

  .board,
  .terminal {
    position: relative;
    flex: 1 1 0;
    min-width: 0;
  }

  .terminal {
    flex-grow: 1.25;
  }

  .hand-instruments {
    display: flex;
    flex-flow: column;
    gap: 8px;

    > div {
      width: 168px;
    }

    .dock & {
      display: contents;
    }
  }

  .dock {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 8px;

    &:not(:has(*)) {
      display: none;
    }
  }

  /* A tablet is a little narrower than a full row of devices. */
  @container (740px < width < 820px) {
    .dock {
      zoom: 0.9;
    }
  }

  @media (max-width: 600px) {
    .upper {
      flex: none;
      flex-direction: column;
    }

    .board,
    .terminal {
      flex: 0 0 260px;
    }

    .hand-instruments {
      flex-flow: wrap;
      justify-content: center;
    }
  }
</style>
