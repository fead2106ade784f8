<!-- @component What the wires' colours, lines and letters mean. -->
<script lang="ts">
  import { LEVEL_READINGS } from '$lib/bench/instruments/readings';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { LEVEL_WORDS } from './levels';
  import LevelSign from './LevelSign.svelte';

  const WORDS = { ...LEVEL_WORDS, H: () => 'High', L: () => 'Low' };
  const { bench } = useLab();
</script>

<ul aria-label={m.schematic_legend()}>
  {#each LEVEL_READINGS as level (level)}
    <li>
      <svg viewBox="4 -6 22 12" data-wire-level={level} aria-hidden="true">
        <path d="M5.5 0H17" />
        <LevelSign {level} at={[20.5, 0]} />
      </svg>
      {WORDS[level]()}
    </li>
  {/each}
  {#if bench.frame?.situation.setup.concealed}<li>{m.schematic_concealed()}</li>{/if}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.5em;
    margin: 0;
    padding: 0;
    color: var(--ink-soft);
    font: 500 0.75rem/1.5 var(--font-panel);
    list-style: none;
  }

  ul li {
    display: flex;
    align-items: center;
    gap: 0.2em;
    margin: 0;
  }

  svg {
    width: 26px;
  }

  path {
    stroke: var(--level);
    stroke-width: var(--level-width);
    stroke-dasharray: var(--level-dashes);
    stroke-linecap: round;
  }
</style>
