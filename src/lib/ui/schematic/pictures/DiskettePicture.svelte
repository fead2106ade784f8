<script lang="ts">
  import { m } from '../../i18n';
  import Sheet from '../Sheet.svelte';
  import Callout from './Callout.svelte';
  import Jacket from './Jacket.svelte';

  const { label }: { label: string } = $props();
</script>

<Sheet height={216} {label} role="img">
  <g transform="translate(220 108)">
    <Jacket />
    <Callout text={m.schematic_label()} at={[-116, -68]} target={[-70, -68]} />
    <Callout text={m.schematic_hub_ring()} at={[-116, 0]} target={[-24, 0]} />
    <Callout text={m.schematic_jacket()} at={[-116, 68]} target={[-70, 68]} />
    <Callout text={m.schematic_notch()} at={[116, -50]} target={[101, -50]} />
    <Callout text={m.schematic_index_hole()} at={[116, 10]} target={[46, 10]} />
    <Callout text={m.schematic_head_window()} at={[116, 68]} target={[0, 68]} />
  </g>
</Sheet>
