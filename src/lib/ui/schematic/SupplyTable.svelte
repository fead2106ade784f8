<!-- @component Each IC's type and supply pins, which the drawings leave out. -->
<script lang="ts">
  import { IC_NAMES } from '$lib/cards/fdc/names';
  import { SUPPLY_NETS, supplyPin, typeOf } from '$lib/cards/fdc/schematic/parts';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { pointName } from '../point-name';
  import { visitsTo } from './fault/places';
  import { pinNumber, supplyName } from './lettering';
  import { oneTabStop } from './one-tab-stop';

  interface Props {
    label: string;
    /** Pins that are marked in red. */
    faulty?: readonly string[];
    /** The points measured, in order. */
    trail?: readonly string[];
  }
  const { label, faulty = [], trail = [] }: Props = $props();
  const { hands } = useLab();
  const HALVES = [IC_NAMES.slice(0, IC_NAMES.length / 2), IC_NAMES.slice(IC_NAMES.length / 2)];
</script>

<div class="halves" {@attach oneTabStop}>
  {#each HALVES as ics (ics)}
    <table aria-label="{label}, {ics[0]}–{ics.at(-1)}">
      <thead>
        <tr>
          <th scope="col">IC</th>
          <th scope="col">{m.schematic_type()}</th>
          {#each SUPPLY_NETS as net (net)}<th scope="col">{supplyName(net)}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each ics as ic (ic)}
          <tr>
            <th scope="row" class={{ lit: hands.spotlit.includes(ic) }}>{ic}</th>
            <td>{typeOf(ic)}</td>
            {#each SUPPLY_NETS as net (net)}
              {@const point = supplyPin(ic, net)}
              <td>
                {#if point}
                  <button
                    class={{ lit: hands.spotlit.includes(point), faulty: faulty.includes(point) }}
                    tabindex="-1"
                    aria-label={m.schematic_show({ point: pointName(point) })}
                    onclick={() => hands.pointAt([point])}
                  >
                    {pinNumber(point)}
                  </button>
                  {#if trail.includes(point)}<small>{visitsTo(point, trail)}</small>{/if}
                {:else}–{/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {/each}
</div>

<style>
  .halves {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1.2em;
    padding: 0 0.4em;
    font: 500 var(--table-text, 0.875rem) / 1.2 var(--font-panel);
  }

  table {
    flex: 1 1 13em;
    width: auto;
    margin: 0;
    border-collapse: collapse;
    font: inherit;
  }

  table :is(th, td) {
    padding: 0 0.15em;
    border: 0;
    background: none;
    text-align: center;
    white-space: nowrap;

    &:nth-child(-n + 2) {
      text-align: left;
    }
  }

  th {
    font-weight: 600;
  }

  thead tr {
    height: 1.75em;
    border-bottom: 1px solid var(--ink);
  }

  tbody tr:nth-child(even) {
    background: var(--wash);
  }

  button {
    width: 2.2em;
    height: 1.75em;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    color: var(--accent);
    font-weight: 600;

    &:hover {
      background: var(--accent-wash);
    }
  }

  table tr .faulty {
    background: var(--wrong);
    color: #fff;
  }

  small {
    padding: 0 0.4em;
    border-radius: 1em;
    background: var(--trail);
    color: #fff;
  }

  table tr .lit {
    background: var(--spotlight);
    color: var(--ink);
  }
</style>
