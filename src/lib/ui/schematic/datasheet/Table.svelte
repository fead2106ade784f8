<!-- @component A function table, with the present rows marked. -->
<script lang="ts">
  import { type FunctionTable, pinsOf, type Row } from '$lib/chips/datasheets/function-table';
  import { m } from '../../i18n';
  import Signal from './Signal.svelte';
  import { keyTo, printed } from './wording';

  interface Props {
    table: FunctionTable;
    unit: number;
    present: readonly Row[];
    numberOf: (pin: string) => number;
  }
  const { table, unit, present, numberOf }: Props = $props();
  const firstOutput = $derived(table.inputs.length);
</script>

<table aria-label={m.schematic_function_table()}>
  <thead>
    <tr>
      <td class="mark"><span class="visually-hidden">{m.schematic_present()}</span></td>
      {#each [...table.inputs, ...table.outputs] as column, index (column)}
        {@const pins = pinsOf(column, unit)}
        <th scope="col" class={{ divided: index === firstOutput }}>
          <Signal name={pins.length > 0 ? column.heading : printed(column.heading)} />
          <small>{pins.length === 1 ? numberOf(pins[0]) : '\u00a0'}</small>
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows as row (row)}
      {@const now = present.includes(row)}
      <tr aria-current={now}>
        <td class="mark">{now ? '▸' : ''}</td>
        {#each [...row.inputs, ...row.outputs] as entry, index (index)}
          <td class={{ divided: index === firstOutput }}><Signal name={printed(entry)} /></td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
<p>{keyTo(table)}</p>

<style>
  table {
    width: 100%;
    margin: 0;
    border-collapse: collapse;
    font: inherit;
  }

  table tr :is(th, td) {
    padding: 0 2px;
    border: 0;
    background: none;
    text-align: center;
  }

  table tr td {
    white-space: nowrap;
  }

  table tr th {
    padding: 2px 1px 0;
    font-size: 0.75rem;
    font-weight: 600;
    line-height: 1.1;
    vertical-align: bottom;
  }

  thead tr {
    border-bottom: 1px solid var(--ink);
  }

  small {
    display: block;
    color: var(--accent);
    font-size: 1em;
  }

  table tr :is(th, td).divided {
    border-left: 1px solid var(--ink);
  }

  table tr td.mark {
    position: relative;
    width: 9px;
    min-width: 9px;
    padding: 0;
    line-height: 1;
  }

  [aria-current='true'] {
    background: color-mix(in srgb, var(--spotlight) 55%, white);
    font-weight: 600;
  }

  p {
    margin: 0;
    color: var(--ink-soft);
    font-size: 0.75rem;
  }
</style>
