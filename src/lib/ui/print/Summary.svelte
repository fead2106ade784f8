<!-- @component The head of a protocol: whose it is, and the marks of its sheets at a glance. -->
<script lang="ts">
  import { cellsOf, marksOf } from '$lib/course/grading';
  import { language, m, say } from '../i18n';
  import Icon from '../shell/Icon.svelte';
  import type { PrintedSheet } from './selection';
  import Signature from './Signature.svelte';

  const { name, sheets }: { name: string; sheets: readonly PrintedSheet[] } = $props();

  const date = $derived(
    new Date().toLocaleDateString(language() === 'de' ? 'de-DE' : 'en-GB', { dateStyle: 'long' }),
  );
  const rows = $derived(
    sheets.map(({ key, fault, record, entry: { sheet } }) => {
      const cells = cellsOf(sheet);
      const hints = cells.reduce((sum, { id }) => sum + (record[id]?.hints ?? 0), 0);
      return { key, fault, sheet, hints, ...marksOf(cells, record) };
    }),
  );
  const total = (column: 'earned' | 'possible' | 'hints' | 'shown'): number =>
    rows.reduce((sum, row) => sum + row[column], 0);
</script>

<h2 class="title">MFA Lab · {m.print_protocol()}</h2>
<Signature {name} {date} />

{#if rows.length > 0}
  <table class="long">
    <thead>
      <tr>
        <th scope="col">{m.print_column_sheet()}</th>
        <th scope="col">{m.print_column_marks()}</th>
        <th scope="col">{m.print_column_hints()}</th>
        <th scope="col">{m.print_column_shown()}</th>
      </tr>
    </thead>
    <tbody>
      {#each rows as { key, fault, sheet, earned, possible, hints, shown } (key)}
        <tr>
          <th scope="row">
            {sheet.number}
            {say(sheet.title)}
            {#if fault}({m.print_faulty({ seed: fault })}){/if}
          </th>
          <td>{earned} / {possible}</td>
          <td>{hints}</td>
          <td>{shown}</td>
        </tr>
      {/each}
      {#if rows.length > 1}
        <tr class="total">
          <th scope="row">{m.print_total()}</th>
          <td>{total('earned')} / {total('possible')}</td>
          <td>{total('hints')}</td>
          <td>{total('shown')}</td>
        </tr>
      {/if}
    </tbody>
  </table>
  <p>
    <Icon name="check" />
    {m.print_right()} · <Icon name="cross" />
    {m.print_wrong()} · {m.print_legend()}
  </p>
{/if}

<style>
  h2.title {
    font-size: 17pt;
  }

  tr.total > * {
    border-top: 1.2pt solid #000;
    font-weight: 650;
  }

  td {
    white-space: nowrap;
  }

  p {
    margin: 1.5mm 0 0;
    font-size: 8pt;
  }
</style>
