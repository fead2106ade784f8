<script lang="ts">
  import { PARTS_LIST } from '$content/fdc/workshop/parts-list';
  import { m, say } from '../../i18n';
</script>

<ul aria-label={m.workshop_parts_list()}>
  {#each PARTS_LIST as { names, value } (names[0])}
    <li><strong>{names.join(' ')}</strong> {say(value)}</li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
    margin: 0;
    padding: 0;
    font-size: 0.78rem;
    list-style: none;
  }

  li {
    padding: 0 0.45em;
    border-radius: 4px;
    background: var(--wash);
  }
</style>
