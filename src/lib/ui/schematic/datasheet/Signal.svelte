<!-- @component A signal's name. `/X` is X with an overline. -->
<script lang="ts">
  import { m } from '../../i18n';

  const { name }: { name: string } = $props();
  const signal = $derived(name.slice(1));
</script>

{#if name.startsWith('/')}
  <span class="overline" role="img" aria-label={m.active_low({ signal })}>{signal}</span>
{:else}{name}{/if}
