<!-- @component The cassette recorder. Its tapes come and go as Intel HEX files. -->
<script lang="ts">
  import type { TapeAction } from '$lib/bench/actions';
  import { TAPE_FILE_LIMIT } from '$lib/bench/files/limits';
  import FileButton from '../files/FileButton.svelte';
  import { download, upload } from '../files/transfer';
  import { m } from '../i18n';
  import { useLab } from '../lab';

  type Key = (TapeAction & { kind: 'tape' })['key'];

  const KEYS = [
    { key: 'rewind', symbol: 'M11 3v10L5 8zM5 3v10L-1 8z', name: m.recorder_rewind },
    { key: 'play', symbol: 'M2 3v10l9-5z', name: m.recorder_play },
    { key: 'record', symbol: 'M6 3.500a4.500 4.500 0 1 0 .01 0z', name: m.recorder_record },
    { key: 'stop', symbol: 'M2 4h8v8H2z', name: m.recorder_stop },
  ] as const;
  /** The reels turn by so many degrees for each character. */
  const TURN = 1.5;

  const { bench, hands } = useLab();
  const { motion, position, length } = $derived(bench.situation.recorder);
  const connected = $derived(bench.situation.setup.cards.includes('cassette'));
  const press = (key: Key): Promise<void> => bench.act({ kind: 'tape', key });

  async function load([file]: File[]): Promise<void> {
    const tape = await upload(file, TAPE_FILE_LIMIT);
    if ('bytes' in tape) await bench.act({ kind: 'tape-load', ...tape });
    else bench.refusal = { de: tape.refusal, en: tape.refusal };
  }

  async function save(): Promise<void> {
    const outcome = await bench.session.exportTape();
    if ('value' in outcome) download(m.panel_card_cassette(), 'hex', outcome.value);
  }
</script>

<section aria-label={m.equipment_recorder()} {@attach hands.spot('recorder')}>
  <svg class="window" viewBox="0 0 180 100" aria-hidden="true">
    <rect width="180" height="100" rx="6" fill="#0b0d0e" />
    {#if length !== null}
      <rect x="14" y="6" width="152" height="90" rx="5" fill="#3a3f43" />
      <rect x="22" y="12" width="136" height="60" rx="3" fill="#ece4cc" />
      <path d="M22 64h136v5H22z" fill="#d9622b" />
      <rect x="42" y="32" width="96" height="28" rx="14" fill="#1a1d1f" />
      <path d="M50 96l6-17h68l6 17z" fill="#2b2f32" />
      {#each [57, 123] as x (x)}
        <g transform="translate({x} 46) rotate({-position * TURN})">
          <circle r="10" fill="#f2f2ee" />
          <circle
            r="5.500"
            fill="none"
            stroke="#1a1d1f"
            stroke-width="4"
            stroke-dasharray="3.760 2"
          />
          <circle r="4" fill="#1a1d1f" />
        </g>
      {/each}
      <text x="90" y="26">{length === 0 ? m.recorder_nothing() : 'INTEL HEX'}</text>
    {:else}
      <text class="none" x="90" y="54">{m.recorder_empty()}</text>
    {/if}
  </svg>

  {#if connected}
    <div class="keys">
      <output aria-live="off" aria-label={m.recorder_counter()}>
        {String(Math.floor(position / 100)).padStart(4, '0')}
      </output>
      {#each KEYS as { key, symbol, name } (key)}
        <button
          class={['mat-button', key]}
          aria-label={name()}
          title={name()}
          aria-pressed={key === 'play' || key === 'record' ? motion === key : undefined}
          disabled={length === null}
          onclick={() => press(key)}
        >
          <svg viewBox="-2 0 16 16" aria-hidden="true"><path d={symbol} /></svg>
        </button>
      {/each}
    </div>
  {:else}
    <button class="mat-button" onclick={() => bench.act({ kind: 'plug', card: 'cassette' })}>
      {m.recorder_plug()}
    </button>
  {/if}
  <button class="mat-button" onclick={() => press('blank')}>{m.recorder_blank()}</button>
  <FileButton class="mat-button" onchoose={load}>{m.recorder_load()}</FileButton>
  <button class="mat-button" disabled={!length} onclick={save}>{m.recorder_save()}</button>
</section>

<style>
  section {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr);
    align-content: space-between;
    width: 196px;
    height: var(--dock-height);
    padding: 7px;
    border-radius: 3px;
    background: var(--mat-deep);
  }

  text {
    font: 600 12px var(--font-panel);
    text-anchor: middle;
  }

  .none {
    fill: var(--mat-ink-soft);
    font-weight: 500;
  }

  .keys {
    display: flex;
    align-items: center;
    gap: 3px;

    button {
      flex: auto;
      padding: 0;
    }

    svg {
      width: 16px;
      fill: currentColor;
    }

    .record svg {
      fill: #ff4a3a;
    }
  }

  output {
    padding: 2px 4px;
    background: #000;
    font: 0.8125rem var(--font-mono);
  }
</style>
