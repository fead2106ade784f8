<!-- @component A list of refusals or remarks, folded when it is long. -->
<script lang="ts">
  import type { Text } from '$lib/course/text';
  import { say } from '../i18n';

  const OPEN_UP_TO = 6;

  interface Props {
    title: string;
    texts: readonly Text[];
    refused?: boolean;
  }
  const { title, texts, refused }: Props = $props();
</script>

{#if texts.length > 0}
  <details class:refused open={texts.length <= OPEN_UP_TO}>
    <summary>{title}</summary>
    <ul>
      {#each texts as text, index (index)}<li>{say(text)}</li>{/each}
    </ul>
  </details>
{/if}

<style>
  details {
    width: 100%;
    padding: 0.3rem 0.8rem;
    border-radius: var(--radius);
    background: var(--hint-wash);
    font-size: 0.875rem;
  }

  .refused {
    background: var(--wrong-wash);
  }

  summary {
    padding-block: 0.15rem;
    font-weight: 600;
    cursor: pointer;
  }

  ul {
    margin: 0 0 0.2rem;
    padding-left: 1rem;
  }
</style>
