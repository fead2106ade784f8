<script lang="ts">
  import type { Harm } from '$lib/bench/surface/damage';
  import { m } from '../../i18n';
  import Dialog from '../../shell/Dialog.svelte';

  interface Props {
    harm: Harm;
    onconfirm: (onCopy: boolean) => void;
    onclose: () => void;
  }
  const { harm, onconfirm, onclose }: Props = $props();
</script>

<Dialog title={m.inside_damage_title()} {onclose}>
  <p>{harm === 'magnet' ? m.inside_magnet_warning() : m.inside_scratch_warning()}</p>
  <p>{m.inside_copy_offer()}</p>
  {#snippet buttons()}
    <button class="button primary" onclick={() => onconfirm(true)}>{m.inside_on_copy()}</button>
    <button class="button" onclick={() => onconfirm(false)}>{m.inside_on_original()}</button>
    <button class="button" onclick={onclose}>{m.cancel()}</button>
  {/snippet}
</Dialog>
