<script lang="ts">
  import { onDestroy } from 'svelte';
  import { m } from '../i18n';
  import { assignmentLink, composeLink, printLink } from '../navigation';
  import Page from '../shell/Page.svelte';
  import { ClassFiles } from './class-files.svelte';
  import ClassView from './ClassView.svelte';
  import Intake from './Intake.svelte';

  const files = new ClassFiles();
  onDestroy(() => files.clear());
  const { learners } = $derived(files.roster);

  const doors = $derived([
    { href: assignmentLink(), title: m.teacher_assign(), text: m.teacher_assign_text() },
    { href: composeLink(), title: m.teacher_compose(), text: m.teacher_compose_text() },
    { href: printLink('blank'), title: m.teacher_blank(), text: m.teacher_blank_text() },
  ]);
</script>

<Page title={m.teacher_title()} lead={m.teacher_lead()} wide>
  <ul>
    {#each doors as { href, title, text } (title)}
      <li><a {href}><strong>{title}</strong> <span>{text}</span></a></li>
    {/each}
  </ul>
  <Intake {files} />
  {#if learners.length > 0}<ClassView {learners} />{/if}
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(14rem, 1fr));
    gap: 0.75rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    height: 100%;
    padding: 0.7rem 1.2rem;
    border: 1px solid var(--rule);
    border-radius: 10px;
    background: var(--card);
    text-decoration: none;

    &:hover {
      border-color: var(--accent);
    }
  }

  span {
    display: block;
    color: var(--ink-soft);
    font-size: 0.875rem;
  }
</style>
