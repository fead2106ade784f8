<!-- @component Takes equipment out of the cupboard or puts it away, sets the bench up afresh, and shares it. -->
<script lang="ts">
  import { toggled } from '$lib/bench/setup';
  import { EQUIPMENT, type Equipment } from '$lib/course/worksheet';
  import FileButton from '../files/FileButton.svelte';
  import { m } from '../i18n';
  import { useOpener } from '../share/opener';
  import Icon from '../shell/Icon.svelte';
  import { startAgainName } from '../undo/start-again';
  import StartAgainDialog from '../undo/StartAgainDialog.svelte';
  import { EQUIPMENT_NAMES } from './equipment';

  let { shown = $bindable() }: { shown: readonly Equipment[] } = $props();
  const openFile = useOpener();

  let open = $state(false);
  let dialog = $state<'start' | 'share'>();
  let menu: HTMLElement;

  function ask(which: typeof dialog): void {
    open = false;
    dialog = which;
  }

  function onclose(): void {
    dialog = undefined;
    requestAnimationFrame(() => menu?.querySelector('summary')?.focus());
  }

  function onchoose([file]: File[]): void {
    open = false;
    openFile?.(file);
  }
</script>

<svelte:window
  onpointerdown={({ target }) => (open &&= menu.contains(target as Node))}
  onkeydown={({ key }) => (open &&= key !== 'Escape')}
/>

<details bind:open bind:this={menu}>
  <summary class="mat-button" title={m.equipment()}>
    <Icon name="grid" /><span>{m.equipment()}</span>
  </summary>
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
    <p>
      <button class="mat-button" onclick={() => ask('start')}>
        <Icon name="again" />{startAgainName()}
      </button>
      <button class="mat-button" onclick={() => ask('share')}>{m.share_title()}</button>
      {#if openFile}<FileButton class="mat-button" {onchoose}>{m.share_open()}</FileButton>{/if}
    </p>
  </div>
</details>

{#if dialog === 'start'}
  <StartAgainDialog {onclose} />
{:else if dialog === 'share'}
  {#await import('../share/ShareDialog.svelte') then { default: ShareDialog }}
    <ShareDialog equipment={shown} {onclose} />
  {/await}
{/if}

<style>
  details {
    position: relative;
  }

  summary {
    min-height: 32px;
    cursor: pointer;
  }

  :global([data-saving~='menu']) summary span {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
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

  p {
    display: grid;
    grid-area: -1 / 1 / auto / span 2;
    gap: 4px;
    margin: 6px 0 0;

    :global(button) {
      min-height: 32px;
    }
  }
</style>
