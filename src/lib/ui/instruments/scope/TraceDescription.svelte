<!-- @component Tells a screen reader what a trace looks like. -->
<script lang="ts">
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import { throttled } from '../throttled.svelte';
  import type { Beam } from './channels';
  import { outlineOf } from './outline';
  import { divisionsText } from './texts';

  const { beam }: { beam: Beam } = $props();
  const { bench } = useLab();

  const LISTED_EDGES = 8;

  function describe(): string {
    const trace = bench.frame?.traces[beam.number - 1];
    const outline = trace && outlineOf(trace, beam);
    if (!outline) return m.instruments_scope_no_trace();
    const { edges } = outline;
    const [low, high] = [outline.low, outline.high].map(divisionsText);
    if (!edges) return m.instruments_scope_band({ low, high });
    if (edges.length === 0) return m.instruments_scope_flat({ low });
    const places = edges.slice(0, LISTED_EDGES).map(divisionsText).join('; ');
    return m.instruments_scope_edges({ low, high, places });
  }

  const description = throttled(describe);
</script>

<p class="visually-hidden">{beam.name}: {description.current}</p>
