<!-- @component A row of keys of which one is latched. -->
<script lang="ts" generics="T">
  import Key from './Key.svelte';

  interface Props {
    name: string;
    /** `text` is on the key; `name` says it in full. */
    options: readonly { value: T; text: string; name?: string; colour?: string }[];
    value: T;
    onchoose: (value: T) => void;
  }
  const { name, options, value, onchoose }: Props = $props();
</script>

<div role="group" aria-label={name}>
  {#each options as option (option.value)}
    <Key
      aria-label={option.name}
      aria-pressed={option.value === value}
      style={option.colour && `--key-lit: ${option.colour}`}
      onclick={() => onchoose(option.value)}
    >
      {option.text}
    </Key>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 2px;
  }
</style>
