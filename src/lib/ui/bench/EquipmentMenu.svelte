<!-- @component Takes equipment out of the cupboard or puts it away, and sets the bench up afresh. -->
<script lang="ts">
  import { toggled } from '$lib/bench/setup';
  import { EQUIPMENT, type Equipment } from '$lib/course/worksheet';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import Dialog from '../shell/Dialog.svelte';
  import Icon from '../shell/Icon.svelte';
  import { EQUIPMENT_NAMES } from './equipment';

  let { shown = $bindable() }: { shown: readonly Equipment[] } = $props();
  const { keeper } = useLab();

  let open = $state(false);
  let asking = $state(false);
  let menu: HTMLElement;

  function startAgain(): void {
    asking = false;
    void keeper.startAgain();
  }
</script>

<svelte:window
  onpointerdown={({ target }) => (open &&= menu.contains(target as Node))}
  onkeydown={({ key }) => (open &&= key !== 'Escape')}
/>

<details bind:open bind:this={menu}>
  <summary class="mat-button"><Icon name="grid" />{m.equipment()}</summary>
  <div style:--rows={Math.ceil(EQUIPMENT.length / 2)}>
    {#each EQUIPMENT as item (item)}
      <label>
        <input
          type="checkbox"
          bind:checked={() => shown.includes(item), (on) => (shown = toggled(shown, item, on))}
        />
        {EQUIPMENT_NAMES[item]()}
      </label>
    {/each}
    <button class="mat-button" onclick={() => ([open, asking] = [false, true])}>
      <Icon name="again" />{m.bench_start_again()}
    </button>
  </div>
</details>

{#if asking}
  <Dialog title={m.bench_start_again()} onclose={() => (asking = false)}>
    <p>{m.bench_start_again_text()}</p>
    {#snippet buttons()}
      <button class="button primary" onclick={startAgain}>{m.bench_start_again()}</button>
      <button class="button" onclick={() => (asking = false)}>{m.cancel()}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  details {
    position: relative;
    margin-left: auto;
  }

  summary {
    min-height: 32px;
    cursor: pointer;
  }

  div {
    position: absolute;
    z-index: 20;
    top: calc(100% + 4px);
    right: 0;
    display: grid;
    grid-template: repeat(var(--rows), auto) / auto auto;
    grid-auto-flow: column;
    width: max-content;
    max-width: calc(100vw - 16px);
    padding: 6px;
    border: 1px solid var(--mat-rule);
    border-radius: var(--radius);
    background: var(--mat-deep);
    font-size: 0.875rem;
    box-shadow: 0 10px 30px #0008;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.6em;
    padding: 4px 8px;
    border-radius: 6px;
    cursor: pointer;

    &:hover {
      background: var(--mat-raised);
    }
  }

  input {
    accent-color: var(--level-low);
  }

  button {
    grid-area: -1 / 1 / auto / span 2;
    min-height: 32px;
    margin-top: 6px;
  }
</style>
