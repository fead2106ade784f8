<!-- @component The one obvious way in: to the first sheet, or to where the learner left off. -->
<script lang="ts">
  import { CATALOG } from '$lib/course/catalog';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { sheetLink } from '../navigation';
  import Icon from '../shell/Icon.svelte';
  import { whereToContinue } from './standing';

  const { progress } = useLab();
  const entry = $derived(whereToContinue(progress));
</script>

<a class="button primary" href={sheetLink(entry ?? CATALOG[0])}>
  {entry
    ? m.continue_at({ sheet: entry.sheet.number ?? say(entry.sheet.title) })
    : m.start_course()}
  <Icon name="right" />
</a>

<style>
  a {
    min-height: 3rem;
    padding-inline: 1.4rem;
    font-size: 1.05rem;
  }
</style>
