<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    class?: string;
    multiple?: boolean;
    onchoose: (files: File[]) => void;
    children: Snippet;
  }
  const { class: look = 'button small', multiple = false, onchoose, children }: Props = $props();

  let input: HTMLInputElement;

  function onchange(): void {
    const files = [...(input.files ?? [])];
    // Or choosing the same file again would go unnoticed.
    input.value = '';
    if (files.length > 0) onchoose(files);
  }
</script>

<button type="button" class={look} onclick={() => input.click()}>{@render children()}</button>
<input bind:this={input} type="file" hidden {multiple} {onchange} />
