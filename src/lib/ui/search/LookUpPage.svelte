<!-- @component A page with one field that decides what is listed below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Page from '../shell/Page.svelte';

  interface Props {
    title: string;
    lead: string;
    fieldName: string;
    text: string;
    limit?: number;
    autofocus?: boolean;
    status: string;
    children: Snippet;
  }
  let { text = $bindable(), ...props }: Props = $props();
</script>

<Page title={props.title} lead={props.lead}>
  <form role="search" onsubmit={(event) => event.preventDefault()}>
    <!-- svelte-ignore a11y_autofocus (only where typing is the page's whole purpose) -->
    <input
      class="text-field"
      type="search"
      aria-label={props.fieldName}
      placeholder={props.fieldName}
      maxlength={props.limit}
      autofocus={props.autofocus}
      bind:value={text}
    />
  </form>
  <p class="status" role="status">{props.status}</p>
  {@render props.children()}
</Page>

<style>
  input {
    width: 100%;
    padding: 0.5rem 0.8rem;
    font-family: inherit;
  }

  .status {
    min-height: 1.55em;
    margin: 0.5rem 0;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }
</style>
