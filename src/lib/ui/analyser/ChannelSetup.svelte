<!-- @component One channel: its part in the trigger, and a way to take it off. -->
<script lang="ts">
  import { type Channel, hexDigits } from '$lib/bench/analyser/channels';
  import { LINE_CONDITIONS, type Trigger } from '$lib/bench/analyser/trigger';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import IconButton from './IconButton.svelte';
  import SignalName from './SignalName.svelte';
  import { conditionName, spokenName } from './texts';

  const { channel, trigger }: { channel: Channel; trigger: Trigger } = $props();
  const { bench } = useLab();
  const name = $derived(channel.name);
  const condition = $derived(trigger[name] ?? '');
  const label = $derived(m.analyser_trigger_on({ name: spokenName(name) }));

  async function onchange(event: { currentTarget: { value: string } }): Promise<void> {
    const field = event.currentTarget;
    const wanted = Object.entries({ ...trigger, [name]: field.value.trim() });
    await bench.act({
      kind: 'analyser-trigger',
      trigger: Object.fromEntries(wanted.filter(([, text]) => text)),
    });
    field.value = condition;
  }
</script>

<li class:triggers={condition}>
  <span class="name" title={channel.points.toReversed().join(' ')}><SignalName {name} /></span>
  {#if channel.points.length === 1}
    <select aria-label={label} value={condition} {onchange}>
      <option value="">{m.analyser_any()}</option>
      {#each LINE_CONDITIONS as option (option)}
        <option value={option}>{conditionName(option)}</option>
      {/each}
    </select>
  {:else}
    <input
      aria-label={label}
      value={condition}
      placeholder={'X'.repeat(hexDigits(channel))}
      maxlength="8"
      autocomplete="off"
      spellcheck="false"
      {onchange}
    />
  {/if}
  <IconButton
    icon="remove"
    label={m.analyser_remove({ name: spokenName(name) })}
    onclick={() => bench.act({ kind: 'analyser-remove', name })}
  />
</li>

<style>
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5.6rem auto;
    align-items: center;
    gap: 4px;
  }

  .name {
    overflow: hidden;
    font: 500 0.875rem/1.5 var(--font-panel);
    text-align: right;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  input {
    font-family: var(--font-mono);
  }

  .triggers {
    --field-rule: var(--tool-probe);
    color: var(--tool-probe);
  }
</style>
