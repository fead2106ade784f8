<!-- @component The foot of a sheet: how it went, and the way on. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { hasCard, neighbour } from '$lib/course/catalog';
  import { newSeed } from '$lib/course/repair/seed';
  import { m, say } from '../i18n';
  import { useLab } from '../lab';
  import { overviewLink, sheetLink } from '../navigation';
  import Dialog from '../shell/Dialog.svelte';
  import Icon from '../shell/Icon.svelte';
  import { useSheetWork } from './sheet-work.svelte';

  const { keeper } = useLab();
  const work = useSheetWork();
  const next = neighbour(work.entry, 1);
  const { earned, possible, shown } = $derived(work.marks);
  const complete = $derived(earned === possible);
  let asking = $state(false);

  async function startAgain(): Promise<void> {
    asking = false;
    // The bench first, or it would tick the steps off again at once.
    await keeper.startAgain();
    work.clear();
  }
</script>

<footer>
  {#if possible > 0}
    <p class:complete role="status">
      {#if complete}<Icon name="check" /> {m.sheet_complete()}{:else}{m.sheet_open({
          count: possible - earned,
        })}{/if}
      {#if shown > 0}{m.sheet_shown({ count: shown })}{/if}
    </p>
  {/if}
  <a class="button" class:primary={complete} href={next ? sheetLink(next) : overviewLink()}>
    {next
      ? m.go_on({ title: [next.sheet.number, say(next.sheet.title)].join(' ').trim() })
      : m.to_overview()}
    <Icon name="right" />
  </a>
  {#if earned > 0}
    <button class="again" onclick={() => (asking = true)}>{m.sheet_again()}</button>
  {/if}
  {#if hasCard(work.entry)}
    <button class="again" onclick={() => goto(`${sheetLink(work.entry)}?fault=${newSeed()}`)}>
      {m.faulty_take()}
    </button>
  {/if}
</footer>

{#if asking}
  <Dialog title={m.sheet_again()} onclose={() => (asking = false)}>
    <p>{m.sheet_again_text()}</p>
    {#snippet buttons()}
      <button class="button" onclick={() => (asking = false)}>{m.cancel()}</button>
      <button class="button primary" onclick={startAgain}>{m.sheet_again_confirm()}</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  footer {
    display: grid;
    justify-items: start;
    gap: 0.7rem;
    margin-top: 1.6rem;
    padding-top: 1rem;
    border-top: 1px solid var(--rule);
  }

  p {
    margin: 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }

  .complete {
    color: var(--right);
    font-weight: 600;
  }

  a {
    min-height: 2.6rem;
  }

  .again {
    padding: 0.2rem 0;
    border: 0;
    background: none;
    color: var(--ink-soft);
    font-size: 0.8125rem;
    text-decoration: underline;
  }
</style>
