<!-- @component Where the learner is in the course, and the way to the sheets on either side. -->
<script lang="ts">
  import { neighbour } from '$lib/course/outline';
  import { m, say } from '../i18n';
  import { overviewLink, sheetLink } from '../navigation';
  import Icon from '../shell/Icon.svelte';
  import { useSheetWork } from './sheet-work.svelte';

  const work = useSheetWork();
  const { entry } = work;
  const { earned, possible } = $derived(work.marks);
  const ways = [
    { icon: 'left', name: m.previous_sheet, to: neighbour(entry, -1) },
    { icon: 'right', name: m.next_sheet, to: neighbour(entry, 1) },
  ] as const;
</script>

<nav aria-label={m.nav_sheets()} style:--progress={possible ? earned / possible : 0}>
  {#if entry.sheet.number}<strong>{entry.sheet.number}</strong>{/if}
  <a class="stage" href={overviewLink()}>{say(entry.sheet.stage.title)}</a>
  {#if possible > 0}<span data-marks>{m.marks({ earned, possible })}</span>{/if}
  {#each ways as { icon, name, to } (icon)}
    {#if to}
      <a class="way" href={sheetLink(to)} aria-label={name()} title={name()}>
        <Icon name={icon} />
      </a>
    {:else}
      <span class="way none"><Icon name={icon} /></span>
    {/if}
  {/each}
</nav>

<style>
  nav {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.55rem;
    height: 44px;
    padding: 0 0.7rem 0 1.5rem;
    border-bottom: 1px solid var(--rule);
    color: var(--ink-soft);
    font-size: 0.8125rem;
    white-space: nowrap;

    &::after {
      content: '';
      position: absolute;
      inset: auto 0 -1px;
      height: 3px;
      background: var(--right);
      scale: var(--progress) 1;
      transform-origin: left;
      transition: scale 0.3s;
    }
  }

  strong {
    padding: 0.05rem 0.45rem;
    border-radius: 5px;
    background: var(--ink);
    color: var(--paper);
    font-family: var(--font-mono);
    font-weight: 600;
  }

  .stage {
    flex: auto;
    overflow: hidden;
    color: inherit;
    text-decoration: none;
    text-overflow: ellipsis;
  }

  .way {
    display: grid;
    flex: none;
    place-content: center;
    width: 32px;
    height: 32px;
    margin-inline: -0.2rem;
    border-radius: 6px;
    color: var(--ink);
  }

  a.way:hover {
    background: var(--wash);
  }

  .none {
    opacity: 0.25;
  }
</style>
