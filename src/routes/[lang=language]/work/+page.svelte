<script lang="ts">
  import BackupSection from '$lib/ui/backup/BackupSection.svelte';
  import InstallSection from '$lib/ui/hosting/InstallSection.svelte';
  import { m } from '$lib/ui/i18n';
  import Page from '$lib/ui/shell/Page.svelte';
  import HandInSection from '$lib/ui/teacher/HandInSection.svelte';
  import LearnersSection from '$lib/ui/work/LearnersSection.svelte';
  import StorageSection from '$lib/ui/work/StorageSection.svelte';
</script>

<Page title={m.work_title()} lead={m.work_lead()}>
  <LearnersSection />
  <HandInSection />
  <BackupSection />
  <StorageSection />
  <InstallSection />
</Page>
