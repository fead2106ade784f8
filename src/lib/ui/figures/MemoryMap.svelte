<!-- @component The computer's memory cards and MINI-DOS's sockets, with the generator's address marked. -->
<script lang="ts">
  import { hex } from '$lib/bench/hex';
  import { MEMORY_CARD_SIZE } from '$lib/cards/memory/bases';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { useSheetWork } from '../lesson/sheet-work.svelte';

  const { bench } = useLab();
  const work = useSheetWork();

  const DOS_BASE = 0x4000;
  const SOCKET_SIZE = 0x800;
  const DOS_EPROMS = 2;

  interface Area {
    start: number;
    size: number;
    name: string;
    used: boolean;
  }

  const card = (start: number, name: string): Area => ({
    start,
    size: MEMORY_CARD_SIZE,
    name,
    used: true,
  });
  const cards = $derived([
    card(0x0000, m.reference_map_monitor()),
    card(0x2000, 'SP 1'),
    card(DOS_BASE, 'MINI-DOS'),
    { start: 0x6000, size: 4 * MEMORY_CARD_SIZE, name: m.reference_map_free(), used: false },
    card(0xe000, 'RAM'),
  ]);
  const sockets = $derived(
    Array.from({ length: MEMORY_CARD_SIZE / SOCKET_SIZE }, (_, index): Area => {
      const used = index < DOS_EPROMS;
      const content = used ? '2716' : m.reference_map_empty();
      const name = `${m.reference_map_socket({ number: index + 1 })}: ${content}`;
      return { start: DOS_BASE + index * SOCKET_SIZE, size: SOCKET_SIZE, name, used };
    }),
  );
  const address = $derived(work.ready ? bench.situation.generator.address : -1);
</script>

{#snippet column(title: string, areas: Area[])}
  <div>
    <strong>{title}</strong>
    <ol>
      {#each areas as { start, size, name, used } (start)}
        <li class={{ used }} aria-current={address >= start && address < start + size}>
          <code>{hex(start, 4)}–{hex(start + size - 1, 4)}</code>
          {name}
        </li>
      {/each}
    </ol>
  </div>
{/snippet}

<figure>
  {@render column(m.reference_map(), cards)}
  {@render column(m.reference_map_card(), sockets)}
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(12rem, 1fr));
    gap: 0.8rem;
    margin: 1rem 0;
    font-size: 0.8125rem;
  }

  ol {
    margin: 0.2rem 0 0;
    padding: 0;
    list-style: none;
  }

  li {
    margin-bottom: 3px;
    padding: 0.25rem 0.5rem;
    border: 1px dashed var(--ink-soft);
    border-radius: 4px;
  }

  .used {
    border: 1px solid var(--accent);
    background: var(--accent-wash);
  }

  [aria-current='true'] {
    box-shadow: 0 0 0 3px var(--spotlight);
    font-weight: 650;
  }

  code {
    margin-right: 0.3em;
    font-family: var(--font-mono);
  }
</style>
