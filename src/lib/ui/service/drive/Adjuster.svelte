<!-- @component A trimmer or a screw with its tag. A tap puts the screwdriver on it. -->
<script lang="ts">
  import type { AdjustmentName } from '$lib/floppy/service/adjustments';
  import { activates } from '../../board/activation';
  import { useLab } from '../../lab';
  import { adjusterName, adjusterTag } from '../names';
  import type { AdjusterPlace } from './layouts';
  import { slotAngle } from './turning';

  interface Props {
    name: AdjustmentName;
    place: AdjusterPlace;
    value: number;
    chosen: boolean;
    onchoose: () => void;
    onkeydown: (event: KeyboardEvent) => void;
  }
  const { name, place, value, chosen, onchoose, onkeydown }: Props = $props();
  const { hands } = useLab();
</script>

<g class={place.look} transform="translate({place.x} {place.y})" role="presentation" {onkeydown}>
  {#if place.look === 'trimmer'}
    <rect x="-13" y="-13" width="26" height="26" rx="2" fill="#2c6fd1" stroke="#143566" />
  {:else}
    <circle r="13" fill="#6f787d" stroke="#2a2f32" />
  {/if}
  <g class="head" style:rotate="{slotAngle(name, value)}deg">
    <circle r="10" />
    <path d="M-9.5 0h19" stroke="#22272a" stroke-width="3" />
    <circle cy="-6" r="2" style="fill: #d2382a; stroke: none" />
  </g>
  {#if chosen}<circle class="ring" r="17" />{/if}
  <text y={place.tag}>{adjusterTag(name)}</text>
  <rect
    class="target"
    x="-20"
    y="-20"
    width="40"
    height="40"
    rx="20"
    role="button"
    aria-label={adjusterName(name)}
    aria-pressed={chosen}
    data-adjuster={name}
    {...activates(onchoose)}
    {@attach hands.spot(`adjuster ${name}`)}
  />
</g>

<style>
  .head {
    transition: rotate 0.15s;

    circle {
      fill: #e8ebec;
      stroke: #3c4347;
    }
  }

  .ring {
    fill: none;
    stroke: var(--level-low);
    stroke-width: 3;
    filter: drop-shadow(0 0 1px #000);
  }

  text {
    fill: var(--silk);
    font-size: 11px;
  }

  .screw text {
    fill: #14181a;
    stroke: #f6f2e4;
    stroke-width: 4;
    stroke-linejoin: round;
    font-size: 12px;
    paint-order: stroke;
  }
</style>
