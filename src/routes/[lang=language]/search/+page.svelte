<script lang="ts">
  import { language } from '$lib/ui/i18n';
  import Search from '$lib/ui/search/Search.svelte';
</script>

<!-- Each language has an index of its own. -->
{#key language()}<Search />{/key}
