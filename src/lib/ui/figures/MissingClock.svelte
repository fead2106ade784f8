<!-- @component A1 as data and as a sync byte. -->
<script lang="ts">
  import { dataOf } from '$lib/chips/recording/cells';
  import { SYNC_CELLS } from '$lib/chips/recording/marks';
  import { m } from '../i18n';
  import CellDiagram from './recording/CellDiagram.svelte';
  import { coded, ideal } from './recording/coded-byte';
  import Plate from './recording/Plate.svelte';
</script>

<Plate caption={m.inside_sync_caption()}>
  <b>{m.inside_a1_as_data()}</b>
  <CellDiagram bytes={coded([dataOf(SYNC_CELLS)], 'mfm')} encoding="mfm" />
  <b>{m.inside_a1_as_sync()}</b>
  <CellDiagram bytes={[ideal(SYNC_CELLS, 'mfm')]} encoding="mfm" />
</Plate>
