<!-- @component A package from above, with the name and the level of each pin. A tap puts the tool on it. -->
<script lang="ts">
  import type { LevelReading } from '$lib/bench/instruments/readings';
  import { pointing } from '../../board/pointing';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { pointName } from '../../point-name';
  import { LEVEL_WORDS } from '../live/levels';
  import LevelSign from '../live/LevelSign.svelte';
  import { oneTabStop } from '../one-tab-stop';
  import Signal from './Signal.svelte';

  interface Props {
    ic: string;
    pinout: readonly string[];
    levelAt: (pin: string) => LevelReading | undefined;
    /** The pins of the unit whose table is on show. */
    marked: readonly string[];
  }
  const { ic, pinout, levelAt, marked }: Props = $props();
  const { hands } = useLab();
  const perSide = $derived(pinout.length / 2);
</script>

{#key ic}
  <div class="pinout" role="group" aria-label={m.schematic_pinout()} {@attach oneTabStop}>
    <div class="package" style:grid-row="1 / span {perSide}"></div>
    {#each pinout as pin, index (pin)}
      {@const point = `${ic}.${index + 1}`}
      {@const level = levelAt(pin)}
      {@const left = index < perSide}
      <button
        class={[left ? 'left' : 'right', { marked: marked.includes(pin) }]}
        style:grid-row={left ? index + 1 : pinout.length - index}
        tabindex="-1"
        aria-label="{pointName(point)}, {pin}{level ? `: ${LEVEL_WORDS[level]()}` : ''}"
        onclick={() => hands.touch((hands.hovered = point))}
        {...pointing(hands, point)}
      >
        <span><Signal name={pin} /></span>
        <svg viewBox="-6 -6 12 12" aria-hidden="true">
          {#if level}<LevelSign {level} at={[0, 0]} />{/if}
        </svg>
        <span class="number">{index + 1}</span>
      </button>
    {/each}
  </div>
{/key}

<style>
  .pinout {
    display: grid;
    grid-template-columns: auto 26px 26px auto;
    margin-top: 6px;
  }

  .package {
    grid-column: 2 / 4;
    margin-block: -4px -2px;
    border-radius: 3px;
    background: radial-gradient(circle at top, var(--card) 5px, #23282a 5.5px);
  }

  button {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    gap: 2px;
    height: 17px;
    padding: 0;
    border: 0;
    outline-offset: -1px;
    background: none;
    color: var(--ink-soft);
    white-space: nowrap;

    &:hover,
    &.marked {
      color: var(--accent);
      font-weight: 600;
    }
  }

  .left {
    grid-column: 1 / 3;
  }

  .right {
    flex-direction: row-reverse;
    grid-column: 3 / 5;

    .number {
      text-align: right;
    }
  }

  svg {
    width: 15px;
  }

  .number {
    width: 24px;
    margin-inline: 0;
    padding-inline: 2px;
    color: #e8ecee;
    text-align: left;
  }

  .marked .number {
    color: var(--spotlight);
  }
</style>
