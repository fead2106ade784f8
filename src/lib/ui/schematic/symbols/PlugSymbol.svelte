<!-- @component A plug and socket of the drive cable. -->
<script lang="ts">
  import type { Plug } from '$lib/cards/fdc/schematic/drawing';
  import { moved } from '$lib/cards/fdc/schematic/geometry';
  import { pinNumber } from '../lettering';
  import PointButton from './PointButton.svelte';

  const { symbol }: { symbol: Plug } = $props();
  const { point, at } = $derived(symbol.pins[0]);
</script>

<PointButton {point} text={pinNumber(point)} at={moved(at, 'up', 12)} />
<g transform="translate({at})">
  <path d="M-6 0H2" stroke-width="3.6" />
  <path d="M1 -5A5 5 0 0 1 1 5" />
</g>
