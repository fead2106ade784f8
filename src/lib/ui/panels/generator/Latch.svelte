<!-- @component A small key that stays down. The real generator has none: it stands in for a second hand. -->
<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    name: string;
    on: boolean;
  }
  const { name, on, ...rest }: Props = $props();
</script>

<button role="switch" aria-checked={on} {...rest}><span>{name}</span></button>

<style>
  button {
    height: 24px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }

  span {
    display: block;
    border: 1px solid #5d6367;
    border-radius: 3px;
    background: #eef0f1;
    font-size: 10px;
    line-height: 15px;
    box-shadow: 0 1.5px 0 #5d6367;
  }

  [aria-checked='true'] span {
    border-color: #111;
    background: #111;
    color: #ffd966;
    box-shadow: none;
    translate: 0 1px;
  }
</style>
