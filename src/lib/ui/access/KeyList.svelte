<!-- @component The keys, on one card. -->
<script lang="ts">
  import { m } from '../i18n';
  import Dialog from '../shell/Dialog.svelte';
  import { letterKeysOn, setLetterKeys } from './letter-keys';

  const { onclose }: { onclose: () => void } = $props();

  const rows = [
    [['F2'], m.access_key_halves()],
    [['F4'], m.access_key_stations()],
    [['W', 'R'], m.access_key_strobes()],
    [['←', '↑', '↓', '→'], m.access_key_arrows()],
    [['2.6', 'MP E', 'IC4'], m.access_key_names()],
    [['/'], m.access_key_finder()],
    [['Enter'], m.access_key_enter()],
    [['Tab'], m.access_key_tab()],
    [['F1', '?'], m.access_key_list()],
  ] as const;
</script>

<Dialog title={m.access_keys()} {onclose}>
  <dl>
    {#each rows as [keys, meaning] (meaning)}
      <dt>
        {#each keys as key (key)}<kbd>{key}</kbd>{/each}
      </dt>
      <dd>{meaning}</dd>
    {/each}
  </dl>
  <label>
    <input
      type="checkbox"
      checked={letterKeysOn()}
      onchange={({ currentTarget }) => setLetterKeys(currentTarget.checked)}
    />
    {m.access_letter_keys()}
  </label>
  {#snippet buttons()}
    <button class="button primary" onclick={onclose}>{m.close()}</button>
  {/snippet}
</Dialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0.45rem 0.9rem;
    font-size: 0.875rem;
    line-height: 1.35;
  }

  dt {
    display: flex;
    align-items: start;
    gap: 3px;
  }

  dd {
    margin: 0;
  }

  kbd {
    padding: 0 0.4em;
    border: 1px solid var(--rule);
    border-radius: 4px;
    background: var(--wash);
    font-family: var(--font-mono);
    white-space: nowrap;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 28px;
    font-size: 0.875rem;
  }
</style>
