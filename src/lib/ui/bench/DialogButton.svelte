<!-- @component A button in the toolbar for a dialog whose code is loaded only when it is opened. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import { useLab } from '../lab';

  type DialogComponent = Component<{ onclose: () => void }>;

  interface Props {
    name: string;
    spot: string;
    load: () => Promise<{ default: DialogComponent }>;
  }
  const { name, spot, load }: Props = $props();
  const { hands } = useLab();

  let Open = $state.raw<DialogComponent>();
  let button: HTMLButtonElement;

  function onclose(): void {
    Open = undefined;
    requestAnimationFrame(() => button.focus());
  }
</script>

<button
  bind:this={button}
  class="mat-button"
  aria-haspopup="dialog"
  onclick={async () => (Open = (await load()).default)}
  {@attach hands.spot(spot)}
>
  {name}
</button>
{#if Open}<Open {onclose} />{/if}

<style>
  button {
    min-height: 32px;
  }
</style>
