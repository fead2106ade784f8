<!-- @component The learner says what is wrong and where, and hears whether that is so. -->
<script lang="ts">
  import { partOf } from '$lib/bench/faults/fault';
  import { type Diagnosis, type Setting, SETTINGS } from '$lib/course/repair/diagnosis';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { describeDiagnosis, FINDING_TEXTS, KIND_NAMES } from './fault-texts';
  import type { JobWork } from './job-work.svelte';
  import { partsFor } from './places';
  import PointPicker from './PointPicker.svelte';

  const { work }: { work: JobWork } = $props();
  const { bench } = useLab();

  let kind = $state<Diagnosis['kind'] | ''>('');
  let setting = $state<Setting | ''>('');
  let point = $state('');
  let other = $state('');

  // The places follow the instruments: where they are at first, then each one that is put down.
  let followed = false;
  $effect(() => {
    if (followed || !work.benchOpen) return;
    followed = true;
    const { probe, meter, magnifier } = bench.situation;
    point = probe.point ?? meter.red ?? magnifier.point ?? '';
    other = meter.black ?? '';
  });
  $effect(() =>
    bench.listen((action) => {
      if (!('point' in action) || !action.point || action.kind.endsWith('ground')) return;
      if (action.kind === 'meter-lead' && action.lead === 'black') other = action.point;
      else point = action.point;
    }),
  );

  const diagnosis = $derived.by((): Diagnosis | null => {
    if (kind === 'setting') return setting ? { kind, setting } : null;
    if (!kind || !partsFor(kind).includes(partOf(point))) return null;
    if (kind === 'break' || kind === 'short')
      return other && other !== point ? { kind, point, other } : null;
    if (kind === 'open' || kind === 'low' || kind === 'gate') return { kind, point };
    return { kind, part: partOf(point) };
  });
  /** Saying the same again would only cost another mark. */
  const isNew = $derived(
    !work.diagnoses.some((said) => JSON.stringify(said) === JSON.stringify(diagnosis)),
  );

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (diagnosis && isNew) work.add({ kind: 'named', diagnosis });
  }
</script>

{#if !work.marks.named}
  <form {onsubmit}>
    <label class="workshop-field">
      {m.repair_kind()}
      <select class="text-field" bind:value={kind}>
        <option value="" disabled>{m.repair_choose()}</option>
        {#each Object.entries(KIND_NAMES) as [value, name] (value)}<option {value}>
            {name()}
          </option>{/each}
      </select>
    </label>
    {#if kind === 'setting'}
      <div class="workshop-row">
        <label class="workshop-field">
          {m.repair_setting()}
          <select class="text-field" bind:value={setting}>
            <option value="" disabled>{m.repair_choose()}</option>
            {#each SETTINGS as value (value)}
              <option {value}>{describeDiagnosis({ kind, setting: value })}</option>
            {/each}
          </select>
        </label>
      </div>
    {:else if kind}
      {@const parts = partsFor(kind)}
      {@const wholePart = ['dead', 'shorted', 'reversed', 'wrong'].includes(kind)}
      <PointPicker
        label={wholePart ? m.repair_part() : m.repair_place()}
        {parts}
        {wholePart}
        bind:point
      />
      {#if kind === 'break' || kind === 'short'}
        <PointPicker label={m.repair_other_place()} {parts} bind:point={other} />
      {/if}
      <p class="workshop-aside">{m.repair_name_text()}</p>
    {/if}
    {#if kind}
      <div class="workshop-row">
        <button class="button primary" disabled={!diagnosis || !isNew}>{m.repair_submit()}</button>
      </div>
    {/if}
  </form>
{/if}
<div role="log" aria-label={m.repair_name()}>
  {#each work.diagnoses as said, index (index)}
    {@const finding = work.judge(said)}
    <p class="said {finding}">
      {describeDiagnosis(said)}. <strong>{FINDING_TEXTS[finding]()}</strong>
    </p>
  {/each}
</div>

<style>
  .said {
    margin: 0.35rem 0;
    padding: 0.35rem 0.7rem;
    border-radius: var(--radius);
    font-size: 0.875rem;
  }

  .right {
    background: var(--right-wash);
  }

  .close {
    background: var(--hint-wash);
  }

  .wrong {
    background: var(--wrong-wash);
  }
</style>
