<!-- @component Solders other values in for the resistors and capacitors that time the monoflops. -->
<script lang="ts">
  import { TIMING_PARTS } from '$lib/cards/fdc/names';
  import { FDC_PASSIVES } from '$lib/cards/fdc/passives';
  import { formatNumber, m } from '../i18n';
  import { useLab } from '../lab';

  const ASSORTMENT = {
    R: { unit: 'kΩ', size: 1e3, values: [10, 15, 22, 27, 33, 47, 56, 68, 100, 150, 220] },
    C: { unit: 'µF', size: 1e-6, values: [1, 2.2, 4.7, 6.8, 10, 15, 22, 33, 47, 100] },
  };
  const PURPOSES = { motor: m.parts_motor, ready: m.parts_ready };

  const { bench, hands } = useLab();
  const values = $derived(bench.situation.setup.values);
  const original = (part: string): number => FDC_PASSIVES[part].ohms ?? FDC_PASSIVES[part].farads!;
</script>

<section aria-label={m.equipment_parts()} {@attach hands.spot('parts')}>
  <h2>{m.equipment_parts()}</h2>
  {#each Object.entries(TIMING_PARTS) as [purpose, parts] (purpose)}
    <fieldset>
      <legend>{PURPOSES[purpose as keyof typeof PURPOSES]()}</legend>
      {#each parts as part (part)}
        {@const { unit, size, values: steps } = ASSORTMENT[part.startsWith('R') ? 'R' : 'C']}
        {@const inUnits = (value: number): number => Number((value / size).toPrecision(6))}
        {@const fitted = inUnits(values[part] ?? original(part))}
        <label>
          {part}
          <select
            class="mat-button"
            bind:value={
              () => fitted, (step) => bench.act({ kind: 'value', part, value: step * size })
            }
          >
            {#each new Set([...steps, fitted]) as step (step)}
              <option value={step}>
                {formatNumber(step)}
                {unit}{step === inUnits(original(part)) ? ' *' : ''}
              </option>
            {/each}
          </select>
        </label>
      {/each}
    </fieldset>
  {/each}
  <p>* {m.parts_original()}</p>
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
