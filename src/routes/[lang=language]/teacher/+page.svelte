<script lang="ts">
  import TeacherPage from '$lib/ui/teacher/TeacherPage.svelte';
</script>

<TeacherPage />
