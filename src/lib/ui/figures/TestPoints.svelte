<!-- @component The card's test points with their signals. Each lights up on the board. -->
<script lang="ts">
  import { TEST_POINTS } from '$lib/cards/fdc/names';
  import { FDC_NETS } from '$lib/cards/fdc/netlist';
  import { m } from '../i18n';
  import Term from '../lesson/Term.svelte';

  const MEANINGS: Readonly<Record<string, () => string>> = {
    'MP.A': m.reference_point_a,
    'MP.B': m.reference_point_b,
    'MP.C': m.reference_point_c,
    'MP.D': m.reference_point_d,
    'MP.E': m.reference_point_e,
    'MP.F': m.reference_point_f,
    'MP.G': m.reference_point_g,
    'MP.H': m.reference_point_h,
    'MP.K': m.reference_point_k,
    'MP.L': m.reference_point_l,
    'MP.M': m.reference_point_m,
    'MP.0V': m.reference_point_ground,
  };

  const signalAt = (point: string): string =>
    Object.keys(FDC_NETS).find((net) => FDC_NETS[net].includes(point))!;
</script>

<table>
  <thead>
    <tr>
      <th>{m.reference_point()}</th>
      <th>{m.reference_signal()}</th>
      <th>{m.reference_meaning()}</th>
    </tr>
  </thead>
  <tbody>
    {#each TEST_POINTS as point (point)}
      {@const signal = signalAt(point)}
      <tr>
        <th scope="row" style:white-space="nowrap"><Term text={point} /></th>
        <td>
          {#if signal.startsWith('/')}<Term text={signal} />{:else}{signal}{/if}
        </td>
        <td>{MEANINGS[point]()}</td>
      </tr>
    {/each}
  </tbody>
</table>
