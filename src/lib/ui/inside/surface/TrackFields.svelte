<!-- @component A track unrolled to scale, and below it each of its fields as a button. -->
<script lang="ts">
  import { TURN } from '$lib/floppy/track';
  import { m } from '../../i18n';
  import type { TrackMap } from '../../worker/desks/surface-desk';
  import { COLOURS, nameOf, outlineOf, paintOf, rowsOf, shortNameOf } from './fields';
  import Legend from './Legend.svelte';

  interface Props {
    track: TrackMap;
    /** Null unless the head is on this track. */
    headAngle: number | null;
    ontap: (index: number) => void;
  }
  const { track, headAngle, ontap }: Props = $props();
  const percent = (position: number): string => `${(100 * position) / TURN}%`;
</script>

<div class="track">
  <svg aria-hidden="true">
    <rect width="100%" height="100%" fill={COLOURS.gap} />
    {#each outlineOf(track) as [paint, stretches] (paint)}
      {#each stretches as [start, end], index (index)}
        <rect x={percent(start)} width={percent(end - start)} height="100%" fill={COLOURS[paint]} />
      {/each}
    {/each}
    {#each track.fields.filter(({ kind }) => kind === 'data') as field (field.start)}
      <text x={percent(field.start)} dx="3" y="14">{field.sector ?? '?'}</text>
    {/each}
    {#if headAngle !== null}
      <rect x={percent(headAngle * TURN)} width="2" height="100%" fill="#fff" />
    {/if}
  </svg>
  <div class="rows" role="group" aria-label={m.inside_fields()}>
    {#each rowsOf(track.fields) as row (row[0])}
      <div class="row">
        {#each row as index (index)}
          {@const field = track.fields[index]}
          <button
            class={field.kind}
            style:background={COLOURS[paintOf(field)]}
            aria-label={nameOf(field)}
            title={nameOf(field)}
            onclick={() => ontap(index)}
          >
            {shortNameOf(field)}
          </button>
        {/each}
      </div>
    {/each}
  </div>
  <Legend paints={['gap', 'preamble', 'sync', 'mark', 'id', 'data', 'crc', 'bad']} />
</div>

<style>
  .track {
    display: flex;
    flex-direction: column;
    gap: 5px;
    height: 100%;
  }

  svg {
    flex: none;
    width: 100%;
    height: 19px;
    font: 600 12px var(--font-mono);
  }

  .rows {
    display: grid;
    flex: 0 1 400px;
    gap: 1px;
    min-height: 0;
    overflow-y: auto;
  }

  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 1px;
  }

  button {
    flex: 0 0 max(24px, 6.6%);
    min-height: 24px;
    padding: 0;
    border: 0;
    border-radius: 2px;
    color: #101517;
    font: 600 0.75rem var(--font-mono);
    white-space: nowrap;
    outline-offset: -2px;
  }

  .id {
    flex-basis: 11%;
  }

  .data {
    flex: 1 0 11%;
  }
</style>
