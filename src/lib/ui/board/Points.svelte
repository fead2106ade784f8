<!-- @component Every place that a tool can be put on. They share one tab stop. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { isActivationKey } from './activation';
  import { type Caption, padName } from './captions';
  import { nearestTowards, type Vector } from './geometry';
  import { type Pad, PADS } from './layout';
  import { pointing } from './pointing';

  const { onhover }: { onhover: (caption?: Caption) => void } = $props();
  const { hands } = useLab();

  const ARROWS: Partial<Record<string, Vector>> = {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  };

  let group: SVGGElement;
  let tabStop = $state.raw(PADS[0]);

  const name = (pad: Pad): void => onhover({ text: padName(pad), box: pad.reach });

  function onfocus(pad: Pad, target: Element): void {
    tabStop = pad;
    if (target.matches(':focus-visible')) name(pad);
  }

  function onkeydown(pad: Pad, event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (direction) {
      const next = nearestTowards(pad, direction, PADS) ?? pad;
      group.querySelector<SVGElement>(`[data-point="${next.point}"]`)?.focus();
    } else if (!isActivationKey(event)) return;
    else if (!event.repeat) void hands.touch(pad.point);
    event.preventDefault();
  }
</script>

<g role="group" aria-label={m.board_points()} bind:this={group}>
  {#each PADS as pad (pad.point)}
    {@const net = pointing(hands, pad.point)}
    <rect
      class="target"
      {...pad.reach}
      data-point={pad.point}
      role="button"
      aria-label={padName(pad)}
      tabindex={pad === tabStop ? 0 : -1}
      onclick={() => {
        onhover();
        void hands.touch(pad.point);
      }}
      onkeydown={(event) => onkeydown(pad, event)}
      onfocus={({ currentTarget }) => {
        net.onfocus();
        onfocus(pad, currentTarget);
      }}
      onblur={() => {
        net.onblur();
        onhover();
      }}
      onpointerenter={() => {
        net.onpointerenter();
        name(pad);
      }}
      onpointerleave={(event) => {
        net.onpointerleave(event);
        onhover();
      }}
    />
  {/each}
</g>
