<script lang="ts">
  import AssignmentPage from '$lib/ui/assignment/AssignmentPage.svelte';
</script>

<AssignmentPage />
