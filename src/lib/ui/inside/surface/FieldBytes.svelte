<!-- @component The bytes of a field, or the flux changes of one of them. -->
<script lang="ts">
  import { hex } from '$lib/bench/hex';
  import { dataOf } from '$lib/chips/recording/cells';
  import CellDiagram from '../../figures/recording/CellDiagram.svelte';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import type { RecordedByte, TrackMap, TrackPlace } from '../../worker/desks/surface-desk';
  import { nameOf, PURPOSES } from './fields';

  interface Props {
    place: TrackPlace;
    track: TrackMap;
    index: number;
    /** The byte whose flux is shown, if any. */
    offset: number | null;
    ontap: (offset: number) => void;
  }
  const { place, track, index, offset, ontap }: Props = $props();
  const { bench } = useLab();

  let bytes = $state.raw<readonly RecordedByte[]>([]);
  const field = $derived(track.fields[index]);
  const byte = $derived(offset === null ? undefined : bytes[offset]);
  const valueOf = ({ cells }: RecordedByte): string => (cells ? hex(dataOf(cells), 2) : '··');

  $effect(() => {
    let wanted = true;
    bytes = [];
    if (field) {
      void bench
        .desk('surface')
        .bytes(place, index)
        .then((fetched) => wanted && (bytes = fetched));
    }
    return () => (wanted = false);
  });
</script>

<div class="field">
  <p>
    <b>{nameOf(field)}</b>
    · {m.inside_length({ bytes: field.bytes })} · {track.encoding.toUpperCase()}
  </p>
  {#if byte}
    <p class="value">{valueOf(byte)}</p>
    <div class="flux">
      <CellDiagram bytes={[byte]} encoding={track.encoding} fluxBefore={byte.fluxBefore} />
    </div>
    <p>{byte.cells ? m.inside_flux_help() : m.inside_no_flux()}</p>
  {:else if offset === null}
    <p>{PURPOSES[field.kind]()} {m.inside_tap_byte()}</p>
    <div class="bytes">
      {#each bytes as each, at (at)}
        <button
          class:blank={!each.cells}
          aria-label="{m.inside_byte({ offset: at })}: {valueOf(each)}"
          onclick={() => ontap(at)}
        >
          {valueOf(each)}
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .field {
    display: flex;
    flex-direction: column;
    gap: 5px;
    height: 100%;
  }

  p {
    margin: 0;
    color: var(--mat-ink-soft);
  }

  b,
  .value {
    color: var(--mat-ink);
  }

  .value {
    font: 600 1.25rem/1 var(--font-mono);
    text-align: center;
  }

  .flux {
    --clock: var(--tool-scope-2);
    --missing: var(--level-high);
    display: flex;
    min-height: 0;
  }

  .bytes {
    display: grid;
    grid-template-columns: repeat(8, 1fr);
    min-height: 0;
    overflow-y: auto;
  }

  @container (min-width: 390px) {
    .bytes {
      grid-template-columns: repeat(16, 1fr);
    }
  }

  button {
    min-height: 24px;
    padding: 0;
    border: 1px solid var(--mat-deep);
    background: var(--mat-raised);
    font-family: var(--font-mono);
    outline-offset: -2px;

    &:hover {
      border-color: var(--mat-ink);
    }
  }

  .blank {
    background: #4b3626;
  }
</style>
