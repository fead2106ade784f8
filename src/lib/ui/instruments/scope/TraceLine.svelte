<script lang="ts">
  import { useLab } from '../../lab';
  import type { Channel } from './channels';
  import { tracePath } from './screen';

  const { channel }: { channel: Channel } = $props();
  const { bench } = useLab();

  // A picture that stands gives the same text, and so is not drawn again.
  const path = $derived.by(() => {
    const trace = bench.frame?.traces[channel.number - 1];
    return trace ? tracePath(trace, channel) : '';
  });
</script>

<path d={path} style:color={channel.colour} />

<style>
  path {
    fill: currentColor;
    fill-opacity: 0.6;
    stroke: currentColor;
    stroke-width: 0.125em;
    stroke-linejoin: bevel;
    vector-effect: non-scaling-stroke;
  }
</style>
