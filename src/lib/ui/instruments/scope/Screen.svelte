<!-- @component The oscilloscope's screen: the picture, and the settings needed to read it. -->
<script lang="ts">
  import type { ScopeReading } from '$lib/bench/instruments/scope/settings';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { throttled } from '../throttled.svelte';
  import { type Beam, type Channel, EXTERNAL } from './channels';
  import CursorLines from './CursorLines.svelte';
  import type { Cursors } from './cursors.svelte';
  import Graticule from './Graticule.svelte';
  import { steadyStatus } from './steady-status.svelte';
  import { frequencyText, inputsText, rangeText, STATUS_NAMES, timeText, voltsText } from './texts';
  import TraceDescription from './TraceDescription.svelte';

  interface Props {
    scope: ScopeReading;
    channels: Channel[];
    beams: Beam[];
    cursors: Cursors;
    inWords: boolean;
  }
  const { scope, channels, beams, cursors, inWords }: Props = $props();
  const { hands } = useLab();

  const { settings } = $derived(scope);
  const unused = $derived(beams.length === 0);
  const steady = steadyStatus(() => scope.status);
  const status = throttled(() => (unused ? '' : STATUS_NAMES[steady.current]()));
  const source = $derived(
    settings.source === 'ext'
      ? { ...EXTERNAL, point: scope.external }
      : channels[settings.source - 1],
  );
  const timeSpan = $derived(cursors.span('time') * settings.timePerDivision);
  const measured = $derived(cursors.beamAmong(beams) ?? channels[0]);
</script>

<div class="screen" role="group" aria-label={m.instruments_scope_screen()}>
  <div class="line">
    <b>{timeText(settings.timePerDivision)}/div</b>
    <span style:color={source.colour}>
      Trigger {source.name}
      {settings.slope === 'rising' ? '↑' : '↓'}
      {voltsText(settings.level)}
    </span>
    <output class="status" aria-live="off" aria-label={m.instruments_scope_status()}>
      {status.current}
    </output>
  </div>

  <div class="picture">
    <Graticule {beams} {settings} triggerColour={source.point && source.colour} />
    <CursorLines {cursors} />
    <TraceDescription {beams} shown={inWords} />
    {#if unused}
      <button onclick={() => (hands.tool = 'scope-1')}>
        <span>
          {hands.tool.startsWith('scope')
            ? m.instruments_scope_begin_held()
            : m.instruments_scope_begin()}
        </span>
      </button>
    {/if}
  </div>

  <div class="line">
    {#each beams as beam (beam.number)}
      <span class="legend" style:color={beam.colour}>
        <b>{beam.name}: {rangeText(beam.voltsPerDivision)}/div</b> ·
        {inputsText(settings.add ? channels : [channels[beam.number - 1]])}
      </span>
    {/each}
  </div>
  <output class="line deltas" aria-label={m.instruments_scope_cursor_reading()}>
    {#if cursors.shown.includes('time')}
      <span>Δt = <b>{timeText(timeSpan)}</b></span>
      <span>1/Δt = <b>{frequencyText(timeSpan)}</b></span>
    {/if}
    {#if cursors.shown.includes('volts')}
      <span style:color={measured.colour}>
        ΔV = <b>{voltsText(cursors.span('volts') * measured.voltsPerDivision)}</b>
        ({measured.name})
      </span>
    {/if}
  </output>
</div>

<style>
  .screen {
    position: relative;
    display: grid;
    flex: none;
    grid-template: 1fr 16em 1.25em 1.25em / 24em;
    height: 20em;
    padding: 0 0.9em;
    border-radius: 0.4em;
    background: #060b0c;
    color: #e4ecec;
    box-shadow: 0 1px #fff9;
  }

  .picture {
    position: relative;
  }

  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
    margin: 0 -0.4em;
    white-space: nowrap;
  }

  b {
    font-weight: 600;
  }

  .legend {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .status {
    min-width: 7em;
    text-align: right;
  }

  .deltas {
    color: #ffb8f5;
  }

  button {
    position: absolute;
    inset: 0;
    padding: 0 2.4em;
    border: 0;
    background: none;

    span {
      display: block;
      padding: 0.6em;
      border-radius: 0.4em;
      background: #182325;
      font: 1.1em/1.4 var(--font-text);
    }
  }
</style>
