<!-- @component The flags of a command word, each with its value and what that means. -->
<script lang="ts">
  import { settingsIn } from './command-words';

  const { word }: { word: number } = $props();
</script>

<ul>
  {#each settingsIn(word) as { name, digits, meaning } (name)}
    <li><span>{name} = {digits}</span> {meaning}</li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: max-content 1fr;
    align-content: start;
    column-gap: 0.8em;
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-column: span 2;
    grid-template-columns: subgrid;
    align-items: baseline;
  }

  span {
    font-family: var(--font-mono);
    font-size: 0.92em;
    text-align: right;
  }
</style>
