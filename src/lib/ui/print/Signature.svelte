<!-- @component Name and date. What is not given is a line to write on. -->
<script lang="ts">
  import { m } from '../i18n';

  const { name, date }: { name?: string; date?: string } = $props();
</script>

<dl>
  <dt>{m.print_name()}</dt>
  <dd>{name}</dd>
  <dt>{m.print_date()}</dt>
  <dd>{date}</dd>
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 5fr) auto minmax(0, 2fr);
    align-items: end;
    gap: 2.5mm;
    margin: 3mm 0 5mm;
  }

  dd {
    margin: 0;
    border-bottom: 0.6pt solid;
    font-size: 11pt;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
</style>
