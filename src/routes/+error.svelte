<script lang="ts">
  import { page } from '$app/state';
  import { m } from '$lib/ui/i18n';
  import { overviewLink } from '$lib/ui/navigation';
</script>

<main>
  <h1>{page.status === 404 ? m.page_missing() : m.page_failed()}</h1>
  <a class="button primary" href={overviewLink()}>{m.to_overview()}</a>
</main>

<style>
  main {
    padding: 4rem 1.5rem;
    text-align: center;
  }
</style>
