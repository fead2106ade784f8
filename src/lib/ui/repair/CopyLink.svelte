<!-- @component Copies a job's link. A school's server without HTTPS has no clipboard, so it may show it instead. -->
<script lang="ts">
  import { m } from '../i18n';
  import { repairLink } from '../navigation';

  const { query, shown = false }: { query: string; shown?: boolean } = $props();
  const link = $derived(new URL(repairLink(query), location.href).href);

  let outcome = $state<{ link: string; copied: boolean }>();
  const copied = $derived(outcome?.link === link ? outcome.copied : undefined);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      outcome = { link, copied: true };
    } catch {
      outcome = { link, copied: false };
    }
  }
</script>

{#if shown || copied === false}
  <label class="workshop-field">
    {m.repair_link()}
    <input
      class="text-field"
      readonly
      value={link}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
  </label>
{/if}
<button class="button" onclick={copy}>{m.repair_copy()}</button>
<span class="workshop-aside" role="status">
  {#if copied !== undefined}{copied ? m.repair_copied() : m.repair_copy_by_hand()}{/if}
</span>

<style>
  label {
    flex-basis: 100%;
  }
</style>
