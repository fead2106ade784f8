<!-- @component Every place that a tool can be put on. -->
<script lang="ts">
  import { useLab } from '../lab';
  import { activates } from './activation';
  import { type Caption, padName, spokenPadName } from './captions';
  import { type Pad, PADS } from './layout';
  import { pointing } from './pointing';

  const { onhover }: { onhover: (caption?: Caption) => void } = $props();
  const { hands } = useLab();

  const name = (pad: Pad): void => onhover({ text: padName(pad), box: pad.reach });
</script>

<g>
  {#each PADS as pad (pad.point)}
    {@const net = pointing(hands, pad.point)}
    <rect
      class="target"
      {...pad.reach}
      data-point={pad.point}
      data-place={pad.point}
      role="button"
      aria-label={spokenPadName(pad)}
      {...activates(() => {
        onhover();
        void hands.touch(pad.point);
      })}
      tabindex="-1"
      onfocus={({ currentTarget }) => {
        net.onfocus();
        if (currentTarget.matches(':focus-visible')) name(pad);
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
