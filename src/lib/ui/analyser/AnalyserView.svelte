<!-- @component The logic analyser. It fetches a capture from the worker once, when it is complete. -->
<script lang="ts">
  import { ANALYSER_PRESETS, type AnalyserPreset } from '$lib/bench/analyser/settings';
  import type { Analysis } from '$lib/bench/analyser/summary';
  import { writeVcd } from '$lib/bench/analyser/vcd';
  import { download } from '../files/transfer';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import IconButton from './IconButton.svelte';
  import type { Entry } from './listing';
  import Listing from './Listing.svelte';
  import Plot from './Plot.svelte';
  import { channelRow, decodedRows, emptyRow } from './rows';
  import Setup from './Setup.svelte';
  import { PRESET_NAMES } from './texts';
  import ViewControls from './ViewControls.svelte';
  import { Viewport } from './viewport.svelte';

  const TABS = {
    signals: m.analyser_tab_signals,
    setup: m.analyser_tab_setup,
    listing: m.analyser_tab_listing,
  };
  const STATUS = {
    idle: [m.analyser_idle, m.analyser_idle_notice],
    armed: [m.analyser_armed, m.analyser_armed_notice],
    triggered: [m.analyser_triggered, m.analyser_triggered_notice],
    done: [m.analyser_done, m.analyser_triggered_notice],
  };
  /** An entry of the listing is shown with this many times its length around it. */
  const SURROUNDINGS = { port: 8, memory: 8, field: 1.6 };

  const { bench, hands } = useLab();
  const analyser = $derived(bench.situation.analyser);
  const running = $derived(analyser.status === 'armed' || analyser.status === 'triggered');
  const captureKey = $derived(analyser.capture && JSON.stringify(analyser.capture));
  const view = new Viewport();
  let tab = $state<keyof typeof TABS>('signals');
  let enlarged = $state(false);
  let analysis = $state.raw<Analysis | null>(null);

  const captured = $derived(analysis?.channels.map(channelRow) ?? []);
  const decoded = $derived(analysis ? decodedRows(analysis) : []);
  const rows = $derived([
    ...decoded,
    ...analyser.channels.map(
      ({ name }) => captured.find((row) => row.name === name) ?? emptyRow(name),
    ),
  ]);
  const selected = $derived(
    rows.find(({ name }) => name === view.selected) ??
      rows.findLast(({ name }) => name in analyser.trigger) ??
      rows[0],
  );
  const status = $derived.by(() => {
    if (analyser.capture?.full) return m.analyser_full();
    return analyser.capture?.trigger === null ? m.analyser_stopped() : STATUS[analyser.status][0]();
  });

  $effect(() => {
    analysis = null;
    if (!captureKey) return;
    let wanted = true;
    void bench
      .desk('analyser')
      .analysis()
      .then((fetched) => {
        if (!wanted) return;
        analysis = fetched;
        if (fetched) view.open(fetched.start, fetched.end);
      });
    return () => (wanted = false);
  });

  function armOrStop(): void {
    if (tab === 'setup') tab = 'signals';
    void bench.act({ kind: running ? 'analyser-stop' : 'analyser-arm' });
  }

  function choosePreset({ currentTarget }: { currentTarget: HTMLSelectElement }): void {
    void bench.act({ kind: 'analyser-preset', preset: currentTarget.value as AnalyserPreset });
    // The same preset can be chosen again, to undo all changes.
    currentTarget.value = '';
  }

  function showEntry({ start, end, kind }: Entry): void {
    view.centre((start + end) / 2, (end - start) * SURROUNDINGS[kind]);
    view.cursors[view.active] = start;
    tab = 'signals';
  }
</script>

<svelte:window onkeydown={({ key }) => (enlarged &&= key !== 'Escape')} />

<div
  class={['analyser', { enlarged }]}
  role="group"
  aria-label={m.equipment_analyser()}
  {@attach hands.spot('analyser')}
>
  <div class="bar">
    <select aria-label={m.analyser_preset()} onchange={choosePreset}>
      <option value="" selected hidden>{PRESET_NAMES[analyser.preset]()}</option>
      {#each ANALYSER_PRESETS as preset (preset)}
        <option value={preset}>{PRESET_NAMES[preset]()}</option>
      {/each}
    </select>
    <button class={['mat-button arm', { running }]} onclick={armOrStop}>
      {running ? m.analyser_stop() : m.analyser_arm()}
    </button>
    <span class="status" role="status">{status}</span>
    <div class="tabs">
      {#each Object.entries(TABS) as [name, title] (name)}
        <button
          class="mat-button"
          aria-pressed={tab === name}
          onclick={() => (tab = name as typeof tab)}
        >
          {title()}
        </button>
      {/each}
      <button
        class="mat-button export"
        title={m.analyser_export()}
        aria-label={m.analyser_export()}
        disabled={!analysis}
        onclick={() => download(analyser.preset, 'vcd', writeVcd(analysis!))}
      >
        VCD
      </button>
      <IconButton
        icon={enlarged ? 'shrink' : 'enlarge'}
        label={enlarged ? m.analyser_shrink() : m.analyser_enlarge()}
        onclick={() => (enlarged = !enlarged)}
      />
    </div>
  </div>

  <div class="screen">
    {#if tab === 'signals'}
      {@const notice = analysis ? null : STATUS[analyser.status][1]()}
      <Plot {rows} {selected} trigger={analyser.trigger} {view} {notice} />
    {:else if tab === 'setup'}
      <Setup {analyser} />
    {:else}
      <Listing {analysis} onpick={showEntry} />
    {/if}
  </div>
  {#if tab === 'signals'}<ViewControls {view} {selected} disabled={!analysis} />{/if}
</div>

<style>
  .analyser {
    --screen: #0e1315;
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    gap: 5px;
    padding: 5px;
    border: 1px solid var(--mat-rule);
    border-radius: var(--radius);
    background: var(--mat-deep);
    color: var(--mat-ink);
    color-scheme: dark;
    font-size: 0.8125rem;
    line-height: 1.35;

    :global(:is(select, input:not([type='checkbox']))) {
      min-width: 0;
      height: 28px;
      padding: 0 0.35em;
      border: 1px solid var(--field-rule, var(--mat-rule));
      border-radius: 6px;
      background: var(--mat);
    }
  }

  .enlarged {
    position: fixed;
    z-index: 9;
    inset: calc(var(--header-height) + 8px) 8px 8px;
    box-shadow: 0 0 0 100vmax #10151799;
  }

  .bar,
  .tabs {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }

  .tabs {
    gap: 3px;
  }

  .arm {
    min-width: 4rem;
    border-color: transparent;
    background: var(--mat-accent);
    font-weight: 600;

    &.running {
      background: var(--mat-wrong);
    }
  }

  .status {
    flex: 1 1 5.5rem;
    overflow: hidden;
    padding-left: 4px;
    color: var(--mat-ink-soft);
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .export {
    margin-left: 6px;
  }

  .screen {
    flex: 1 1 0;
    min-height: 0;
    overflow: hidden;
    border-radius: 5px;
    background: var(--screen);
    container-type: inline-size;
  }
</style>
