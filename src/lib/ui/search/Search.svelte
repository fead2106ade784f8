<!-- @component Search over the course. The query lives in the URL, and the index is fetched on arrival. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { afterNavigate, goto } from '$app/navigation';
  import { page } from '$app/state';
  import { m } from '../i18n';
  import { homeLink, searchLink } from '../navigation';
  import LookUpPage from './LookUpPage.svelte';
  import { CourseIndex, QUERY_LIMIT } from './course-index';
  import type { Piece } from './snippet';

  const HITS_AT_ONCE = 20;

  let query = $state('');
  let limit = $state(HITS_AT_ONCE);
  let index = $state.raw<CourseIndex>();
  let failure = $state<string>();
  const found = $derived(index?.search(query, limit));

  async function load(): Promise<void> {
    failure = undefined;
    try {
      const response = await fetch(`${searchLink()}index.json`);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      index = new CourseIndex(await response.text());
    } catch (error) {
      failure = (error as Error).message;
    }
  }

  function readAddress(): void {
    query = (page.url.searchParams.get('q') ?? '').slice(0, QUERY_LIMIT);
  }

  function ask(text: string): void {
    query = text;
    limit = HITS_AT_ONCE;
    void goto(searchLink(text), { replaceState: true, keepFocus: true, noScroll: true });
  }

  onMount(() => {
    readAddress();
    void load();
  });
  afterNavigate(({ type }) => {
    if (type === 'link' || type === 'popstate') readAddress();
  });

  const status = $derived.by(() => {
    if (failure) return m.reference_search_failed({ cause: failure });
    if (!query.trim()) return '';
    if (!found) return m.reference_search_loading();
    if (found.total === 0) return m.reference_search_none({ query });
    return m.reference_search_count({ query, count: found.total });
  });
</script>

{#snippet pieces(all: readonly Piece[])}
  {#each all as { text, hit }, place (place)}{#if hit}<mark>{text}</mark>{:else}{text}{/if}{/each}
{/snippet}

<LookUpPage
  title={m.reference_search()}
  lead={m.reference_search_lead()}
  fieldName={m.reference_search_field()}
  limit={QUERY_LIMIT}
  autofocus
  {status}
  bind:text={() => query, ask}
>
  {#if failure}<button class="button" onclick={load}>{m.reference_search_retry()}</button>{/if}
  <ol>
    {#each found?.hits ?? [] as { id, title, stage, snippet } (id)}
      <li>
        <a href={homeLink() + id}>{@render pieces(title)}</a>
        <small>{stage ?? m.reference_glossary()}</small>
        <p>{@render pieces(snippet)}</p>
      </li>
    {/each}
  </ol>
  {#if found && found.total > limit}
    <button class="button" onclick={() => (limit += HITS_AT_ONCE)}>
      {m.reference_search_more()}
    </button>
  {/if}
</LookUpPage>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    padding: 0.7rem 0;
    border-top: 1px solid var(--rule);
  }

  a {
    margin-right: 0.5em;
    font-weight: 600;
  }

  small {
    color: var(--ink-soft);
  }

  p {
    margin: 0.1rem 0 0;
    font-size: 0.9rem;
  }

  mark {
    border-radius: 3px;
    background: var(--highlight);
    color: inherit;
  }
</style>
