<!-- @component What is written and for how long, and the red key that starts and ends it. -->
<script lang="ts">
  import {
    WRITE_LENGTHS,
    WRITE_PATTERNS,
    type Writing,
  } from '$lib/floppy/service/exerciser-controls';
  import { m } from '../../i18n';
  import Choice from '../../instruments/Choice.svelte';
  import Key from '../../instruments/Key.svelte';
  import { useLab } from '../../lab';
  import { LENGTH_NAMES } from './engravings';

  const { bench } = useLab();

  const writing = $derived(bench.situation.exerciser.writing);
  let preset = $state.raw<Writing>({ pattern: '1F', length: 'track' });
  const shown = $derived(writing ?? preset);

  const write = (writing: Writing | null): Promise<void> =>
    bench.act({ kind: 'service-write', writing });

  function choose(change: Partial<Writing>): void {
    preset = { ...shown, ...change };
    if (writing) void write(preset);
  }
</script>

<div>
  <Choice
    name={m.service_write_pattern()}
    options={WRITE_PATTERNS.map((value) => ({ value, text: value }))}
    value={shown.pattern}
    onchoose={(pattern) => choose({ pattern })}
  />
  <Choice
    name={m.service_write_length()}
    options={WRITE_LENGTHS.map((value) => ({ value, text: LENGTH_NAMES[value] }))}
    value={shown.length}
    onchoose={(length) => choose({ length })}
  />
  <Key
    style="--key: #a92a1e; --key-lit: #ff8a75"
    aria-pressed={writing !== null}
    onclick={() => write(writing ? null : preset)}
  >
    WRITE
  </Key>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 3fr 5fr 2fr;
    gap: 8px;
  }
</style>
