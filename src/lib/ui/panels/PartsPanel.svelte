<!-- @component Solders other values in for the resistors and capacitors that time the monoflops. -->
<script lang="ts">
  import { TIMING_PARTS } from '$lib/cards/fdc/names';
  import { m } from '../i18n';
  import { useLab } from '../lab';
  import { designed, drawerFor, rounded } from '../repair-tools/drawer';
  import { valueText } from '../repair-tools/texts';

  const PURPOSES = { motor: m.parts_motor, ready: m.parts_ready };

  const { bench, hands } = useLab();
  const { values, concealed } = $derived(bench.situation.setup);
</script>

<section aria-label={m.equipment_parts()} {@attach hands.spot('parts')}>
  <h2>{m.equipment_parts()}</h2>
  {#each Object.entries(TIMING_PARTS) as [purpose, parts] (purpose)}
    <fieldset>
      <legend>{PURPOSES[purpose as keyof typeof PURPOSES]()}</legend>
      {#each parts as part (part)}
        {@const fitted = concealed ? null : rounded(values[part] ?? designed(part))}
        <label>
          {part}
          <select
            class="mat-button"
            bind:value={() => fitted, (value) => value && bench.act({ kind: 'value', part, value })}
          >
            {#if concealed}<option value={null} disabled>?</option>{/if}
            {#each new Set([...drawerFor(part), fitted ?? designed(part)]) as value (value)}
              <option {value}>
                {valueText(part, value)}{value === designed(part) ? ' *' : ''}
              </option>
            {/each}
          </select>
        </label>
      {/each}
    </fieldset>
  {/each}
  <p>{concealed ? m.parts_concealed() : `* ${m.parts_original()}`}</p>
</section>

<style>
  section {
    display: grid;
    flex: none;
    align-content: space-between;
    width: 168px;
    height: var(--dock-height);
    padding: 8px 10px;
    border-radius: 3px;
    background: var(--mat-deep);
    font: 500 0.875rem/1.2 var(--font-panel);
  }

  h2,
  p {
    margin: 0;
    font: inherit;
  }

  h2 {
    font-weight: 600;
    text-transform: uppercase;
  }

  p,
  legend {
    padding: 0;
    color: var(--mat-ink-soft);
  }

  fieldset {
    margin: 0;
    padding: 0;
    border: 0;
  }

  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-top: 4px;
  }

  select {
    width: 7.2rem;
  }
</style>
