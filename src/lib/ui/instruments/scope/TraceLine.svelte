<script lang="ts">
  import { useLab } from '../../lab';
  import type { Beam } from './channels';
  import { tracePath } from './screen';

  const { beam, kind }: { beam: Beam; kind: 'traces' | 'afterglow' } = $props();
  const { bench } = useLab();

  // A picture that stands gives the same text, and so is not drawn again.
  const path = $derived.by(() => {
    const trace = bench.frame?.[kind][beam.number - 1];
    return trace ? tracePath(trace, beam) : '';
  });
</script>

<path class={{ faint: kind === 'afterglow' }} d={path} style:color={beam.colour} />

<style>
  path {
    fill: currentColor;
    fill-opacity: 0.6;
    stroke: currentColor;
    stroke-width: 0.125em;
    stroke-linejoin: bevel;
    vector-effect: non-scaling-stroke;
  }

  .faint {
    fill-opacity: 0.25;
    stroke-opacity: 0.35;
    stroke-width: 0.08em;
  }
</style>
