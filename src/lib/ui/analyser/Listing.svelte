<!-- @component What was decoded, line by line. A line leads to its place in the waveforms. -->
<script lang="ts">
  import type { Analysis } from '$lib/bench/analyser/summary';
  import { m } from '../i18n';
  import { type Entry, ENTRY_KINDS, listingOf } from './listing';
  import { timeText } from './texts';

  const { analysis, onpick }: { analysis: Analysis | null; onpick: (entry: Entry) => void } =
    $props();

  const PAGE = 200;
  const KIND_NAMES = {
    port: m.analyser_list_ports,
    memory: m.analyser_list_memory,
    field: m.analyser_row_fields,
  };
  const all = $derived(analysis ? listingOf(analysis) : []);
  const kinds = $derived(ENTRY_KINDS.filter((kind) => all.some((entry) => entry.kind === kind)));
  const wanted = $state({ port: true, memory: true, field: true });
  const entries = $derived(all.filter(({ kind }) => wanted[kind] || kinds.length === 1));
  let limit = $state(PAGE);
</script>

<div class="listing">
  {#if kinds.length > 1}
    <div class="kinds">
      {#each kinds as kind (kind)}
        <label><input type="checkbox" bind:checked={wanted[kind]} /> {KIND_NAMES[kind]()}</label>
      {/each}
    </div>
  {/if}
  {#if all.length === 0}<p>{m.analyser_list_empty()}</p>{/if}
  <ol aria-label={m.analyser_tab_listing()}>
    {#each entries.slice(0, limit) as entry (entry)}
      {@const [text, detail] = entry.texts()}
      <li>
        <button class={entry.kind} onclick={() => onpick(entry)}>
          <span class="time">{timeText(entry.start, 6)}</span>
          <span class="text">{text}</span>
          <span class="detail">{detail}</span>
        </button>
      </li>
    {/each}
  </ol>
  {#if entries.length > limit}
    <button class="mat-button" onclick={() => (limit += PAGE)}>
      {m.analyser_list_more({ count: entries.length - limit })}
    </button>
  {/if}
</div>

<style>
  .listing {
    height: 100%;
    padding: 6px 8px;
    overflow-y: auto;
  }

  .kinds,
  label {
    display: flex;
    align-items: center;
    gap: 0 14px;
    min-height: 24px;
  }

  label {
    gap: 4px;
  }

  p {
    color: var(--mat-ink-soft);
    text-align: center;
  }

  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li button {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 2ch;
    width: 100%;
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    font: 12px/1.4 var(--font-mono);
    text-align: left;
    user-select: text;

    &:hover {
      background: #ffffff14;
    }
  }

  .time {
    width: 11ch;
    color: var(--mat-ink-soft);
    text-align: right;
  }

  .text {
    min-width: 15ch;

    .port & {
      color: var(--tool-probe);
    }
  }

  .detail {
    color: var(--level-low);
  }
</style>
