<!-- @component The channels, the trigger and the length of a capture. -->
<script lang="ts">
  import type { AnalyserReading } from '$lib/bench/analyser';
  import { NAMED_CHANNELS } from '$lib/bench/analyser/channels';
  import { LENGTHS, PRETRIGGER_STEPS } from '$lib/bench/analyser/settings';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import ChannelSetup from './ChannelSetup.svelte';
  import { timeText } from './texts';

  const { analyser }: { analyser: AnalyserReading } = $props();
  const { bench } = useLab();
  const probed = $derived(bench.situation.probe.point);
  const atOnce = $derived(Object.keys(analyser.trigger).length === 0);
  const id = $props.id();
  let typed = $state('');

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await bench.act({
      kind: 'analyser-add',
      names: typed.split(',').filter((name) => name.trim()),
    });
    if (!bench.refusal) typed = '';
  }
</script>

<div class="setup">
  <div class="line">
    <label>
      {m.analyser_length()}
      <select
        value={analyser.length}
        onchange={({ currentTarget }) =>
          bench.act({ kind: 'analyser-length', length: Number(currentTarget.value) })}
      >
        {#each LENGTHS as length (length)}<option value={length}>{timeText(length)}</option>{/each}
      </select>
    </label>
    <label>
      {m.analyser_pretrigger()}
      <select
        value={analyser.pretrigger}
        disabled={atOnce}
        onchange={({ currentTarget }) =>
          bench.act({ kind: 'analyser-pretrigger', percent: Number(currentTarget.value) })}
      >
        {#each PRETRIGGER_STEPS as step (step)}<option value={step}>{step} %</option>{/each}
      </select>
    </label>
    <button
      class="mat-button"
      disabled={atOnce}
      onclick={() => bench.act({ kind: 'analyser-trigger', trigger: {} })}
    >
      {m.analyser_clear_trigger()}
    </button>
  </div>

  <p>{atOnce ? m.analyser_trigger_at_once() : m.analyser_trigger_help()}</p>
  <ul>
    {#each analyser.channels as channel (channel.name)}
      <ChannelSetup {channel} trigger={analyser.trigger} />
    {/each}
  </ul>

  <form class="line" onsubmit={add}>
    <input
      bind:value={typed}
      aria-label={m.analyser_new_channel()}
      placeholder={m.analyser_new_channel_example()}
      list={id}
      maxlength="200"
      autocomplete="off"
      spellcheck="false"
    />
    <datalist {id}>
      {#each NAMED_CHANNELS as { name } (name)}<option value={name}></option>{/each}
    </datalist>
    <button class="mat-button" disabled={!typed.trim()}>{m.analyser_add()}</button>
    {#if probed}
      <button
        class="mat-button"
        type="button"
        onclick={() => bench.act({ kind: 'analyser-add', names: [probed] })}
      >
        {m.analyser_add_probed({ point: pointName(probed) })}
      </button>
    {/if}
  </form>
</div>

<style>
  .setup {
    display: grid;
    align-content: start;
    gap: 8px;
    height: 100%;
    padding: 8px;
    overflow-y: auto;
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
  }

  form input {
    flex: 0 1 15rem;
  }

  p {
    margin: 0;
    color: var(--mat-ink-soft);
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11.5rem, 1fr));
    gap: 4px 6px;
    margin: 0;
    padding: 0;
  }
</style>
