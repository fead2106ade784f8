<!-- @component The 64 x 16 characters and the cursor, as large as the size container around them allows. -->
<script lang="ts">
  import type { TerminalSituation } from '$lib/bench/situation';
  import { COLUMNS, ROWS } from '$lib/cards/video/screen';
  import { m } from '../../i18n';

  const { terminal, focused }: { terminal: TerminalSituation; focused: boolean } = $props();
  const { lit, lines, cursor } = $derived(terminal);
</script>

<div class="picture" style:--columns={COLUMNS} style:--rows={ROWS}>
  <!-- Not read out as it changes: each scroll rewrites every line. -->
  <pre
    role="log"
    aria-live="off"
    aria-label={m.panel_screen()}
    translate="no">{#if lit}{#each lines as line, row (row)}<span>{line + '\n'}</span
        >{/each}{/if}</pre>
  {#if lit}
    <span class="cursor" class:focused style:--row={cursor.row} style:--column={cursor.column}
    ></span>
  {/if}
</div>

<style>
  .picture {
    /* A character of the font is 0.6 em wide. */
    --size: min(96cqw / var(--columns) / 0.6, 94cqh / var(--rows) / 1.1);
    --pitch: min(94cqh / var(--rows), 1.9em);
    position: relative;
    width: calc(var(--columns) * 1ch);
    height: calc(var(--rows) * var(--pitch));
    color: #6dff9b;
    font: 600 var(--size) / var(--pitch) var(--font-mono);
    text-rendering: geometricPrecision;
  }

  pre {
    height: 100%;
    margin: 0;
    font: inherit;

    ::selection {
      background: #6dff9b;
      color: #04130a;
    }
  }

  .cursor {
    position: absolute;
    top: calc((var(--row) + 0.5) * var(--pitch) - 0.55em);
    left: calc(var(--column) * 1ch);
    width: 1ch;
    height: 1.1em;
    border: 1px solid;
    pointer-events: none;

    &.focused {
      background: #6dff9bb0;
    }
  }
</style>
