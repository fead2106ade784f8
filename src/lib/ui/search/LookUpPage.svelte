<!-- @component A page with one field that decides what is listed below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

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

<svelte:head><title>{props.title} · MFA Lab</title></svelte:head>

<main>
  <h1>{props.title}</h1>
  <p>{props.lead}</p>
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
</main>

<style>
  main {
    max-width: 54rem;
    margin: auto;
    padding: 2rem 1.25rem 3rem;
    overflow-wrap: anywhere;
  }

  h1 {
    margin: 0;
    font-size: 1.8rem;
    letter-spacing: -0.02em;
  }

  p {
    margin: 0 0 1rem;
    color: var(--ink-soft);
  }

  input {
    width: 100%;
    padding: 0.5rem 0.8rem;
    font-family: inherit;
  }

  .status {
    min-height: 1.55em;
    margin: 0.5rem 0;
    font-size: 0.875rem;
  }
</style>
