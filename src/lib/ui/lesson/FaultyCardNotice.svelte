<!-- @component Says that the sheet is being taken with a faulty card, and what was wrong once it is mended. -->
<script lang="ts">
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { sheetLink } from '../navigation';
  import { describeDefect } from '../repair/fault-texts';
  import Note from './Note.svelte';
  import { useSheetWork } from './sheet-work.svelte';

  const { seed, defect }: { seed: string; defect: string } = $props();
  const { bench } = useLab();
  const work = useSheetWork();
  const mended = $derived(work.ready && bench.situation.setup.faults.length === 0);
</script>

<Note kind={mended ? 'note' : 'warning'}>
  <p role="status">
    <strong>{m.faulty_title({ seed: seed.toUpperCase() })}.</strong>
    {mended ? m.faulty_mended({ fault: describeDefect(defect) }) : m.faulty_text()}
  </p>
  <p><a href={sheetLink(work.entry)}>{m.faulty_leave()}</a></p>
</Note>
