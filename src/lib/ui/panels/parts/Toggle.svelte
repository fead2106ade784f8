<!-- @component A toggle switch. Its lever points at the position that holds: up for on. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    on: boolean;
    up?: string;
    down?: string;
    onflip: (on: boolean) => void;
  }
  const { on, up = 'ON', down = 'OFF', onflip, ...rest }: Props = $props();
</script>

<button role="switch" aria-checked={on} onclick={() => onflip(!on)} {...rest}>
  <svg viewBox="-13 -18 26 36" aria-hidden="true">
    <path class="nut" d="M-11 0l5.5-9.5h11L11 0 5.5 9.5h-11z" />
    <circle r="6" />
    <g class:on>
      <path class="lever" d="M-2 0l-2 13a4 4 0 0 0 8 0L2 0a2 2 0 0 0-4 0z" />
      <path class="gleam" d="M-.5 3l-.8 10" />
    </g>
  </svg>
  <span class:holds={on}>{up}</span>
  <span class:holds={!on}>{down}</span>
</button>

<style>
  button {
    display: grid;
    grid-template: 1fr 1fr / 26px auto;
    place-items: center start;
    justify-content: start;
    gap: 0 2px;
    height: 36px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }

  svg {
    grid-row: span 2;
    width: 26px;
    height: 36px;
  }

  .nut {
    fill: #aab0b4;
    stroke: #62686c;
  }

  circle {
    fill: #24282b;
    stroke: #eceeef;
    stroke-width: 1.5;
  }

  g {
    transition: scale 80ms;

    &.on {
      scale: 1 -1;
    }
  }

  .lever {
    fill: #cfd4d7;
    stroke: #33383b;
  }

  .gleam {
    stroke: #fff;
    stroke-width: 1.6;
    stroke-linecap: round;
  }

  span {
    padding: 1px 3px;
    border-radius: 2px;
  }

  .holds {
    background: #111;
    color: #fff;
  }
</style>
