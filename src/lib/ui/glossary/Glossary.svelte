<script lang="ts">
  import { page } from '$app/state';
  import { onMount } from 'svelte';
  import { GLOSSARY } from '$content/glossary';
  import { findInOutline } from '$lib/course/outline';
  import { language, m, say } from '../i18n';
  import { searchLink, sheetLink } from '../navigation';
  import LookUpPage from '../search/LookUpPage.svelte';
  import { entriesFor } from './filter';

  let filter = $state('');
  const entries = $derived(entriesFor(filter, language()));
  const other = $derived(language() === 'de' ? 'en' : 'de');

  // `:target` does not follow a navigation within the site, and a prerendered page has no hash.
  let target = $state('');
  onMount(() => (target = page.url.hash.slice(1)));
</script>

<LookUpPage
  title={m.reference_glossary()}
  lead={m.reference_glossary_lead()}
  fieldName={m.reference_filter()}
  status={m.reference_filter_count({ shown: entries.length, all: GLOSSARY.length })}
  bind:text={filter}
>
  <dl>
    {#each entries as { id, term, explanation, sheet } (id)}
      {@const entry = findInOutline(sheet)}
      <div {id} class={{ target: id === target }}>
        <dt><strong>{say(term)}</strong> <span lang={other}>{term[other]}</span></dt>
        <dd>
          {say(explanation)}
          {#if entry}
            <a href={sheetLink(entry)}>{entry.sheet.number} {say(entry.sheet.title)}</a>
          {/if}
        </dd>
      </div>
    {/each}
  </dl>
  {#if filter.trim()}<a href={searchLink(filter)}>{m.reference_search_instead()}</a>{/if}
</LookUpPage>

<style>
  dl {
    margin: 0 0 1rem;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2rem 1.5rem;
    padding: 0.6rem 0;
    border-top: 1px solid var(--rule);
    font-size: 0.9375rem;
  }

  .target {
    background: var(--hint-wash);
  }

  dt {
    flex: 0 1 15rem;
  }

  strong {
    font-weight: 650;
  }

  span {
    display: block;
    color: var(--ink-soft);
  }

  dd {
    flex: 1 1 18rem;
    margin: 0;

    a {
      display: block;
      width: fit-content;
      padding-block: 2px;
      font-size: 0.84rem;
    }
  }
</style>
