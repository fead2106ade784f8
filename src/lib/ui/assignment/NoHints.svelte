<!-- @component Says why a sheet or a job gives no hints. -->
<script lang="ts">
  import type { Assignment } from '$lib/course/assignment';
  import { m } from '../i18n';

  const { assignment }: { assignment: Assignment } = $props();
</script>

<span>
  {assignment.title ? m.assignment_withholds(assignment) : m.assignment_withholds_untitled()}
</span>

<style>
  span {
    overflow-wrap: anywhere;
  }
</style>
