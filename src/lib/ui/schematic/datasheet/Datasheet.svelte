<!-- @component An IC's function table and pinout, with what is on its pins at present. -->
<script lang="ts">
  import type { LevelReading } from '$lib/bench/instruments/readings';
  import { FDC_PINOUTS } from '$lib/cards/fdc/pinouts.precomputed';
  import type { IcSymbol } from '$lib/cards/fdc/schematic/drawing';
  import { FUNCTION_TABLES } from '$lib/chips/datasheets';
  import { pinsOfUnit, unitsOf } from '$lib/chips/datasheets/function-table';
  import { presentRows, type Seen } from '$lib/chips/datasheets/present-rows';
  import { m } from '../../i18n';
  import { useLab } from '../../lab';
  import Icon from '../../shell/Icon.svelte';
  import { useLevels } from '../live/wires.svelte';
  import Pinout from './Pinout.svelte';
  import Table from './Table.svelte';
  import { PURPOSES } from './wording';

  interface Props {
    symbol: IcSymbol;
    visible: boolean;
    onclose: () => void;
  }
  const { symbol, visible, onclose }: Props = $props();
  const { bench } = useLab();

  const AS_TTL_SEES: Readonly<Record<LevelReading, Seen>> = {
    H: 'H',
    L: 'L',
    open: 'H',
    conflict: 'L',
    pulses: 'pulses',
  };

  const ic = $derived(symbol.part);
  const { name: type, pinout, supply } = $derived(FDC_PINOUTS[ic]);
  const table = $derived(FUNCTION_TABLES[type]);
  const numberOf = (pin: string): number => pinout.indexOf(pin) + 1;
  const pointOf = (pin: string): string => `${ic}.${numberOf(pin)}`;

  const levels = useLevels(() => (visible ? pinout.map(pointOf) : []));
  const levelAt = (pin: string): LevelReading | undefined => levels.get(pointOf(pin));

  /** At first the gate or flip-flop that was tapped: the one with most pins in the symbol. */
  let unit = $derived.by(() => {
    const isDrawn = (pin: string): boolean => symbol.pins.some((at) => at.point === pointOf(pin));
    const counts = unitsOf(table).map((each) => pinsOfUnit(table, each).filter(isDrawn).length);
    return counts.indexOf(Math.max(...counts)) + 1;
  });

  const concealed = $derived(bench.frame?.situation.setup.concealed ?? false);
  const known = $derived(!concealed && pinout.every(levelAt));
  const fitted = $derived(bench.frame?.situation.setup.ics.includes(ic) ?? true);
  const supplied = $derived(
    levelAt(supply!.ground) === 'L' && supply!.rails.every(({ pin }) => levelAt(pin) === 'H'),
  );
  const present = $derived(
    known && fitted && supplied
      ? presentRows(table, unit, (pin) => AS_TTL_SEES[levelAt(pin)!])
      : [],
  );
</script>

<section aria-label={m.schematic_datasheet({ ic })}>
  <header>
    <p><strong>{ic} {type}</strong> {PURPOSES[type]?.()}</p>
    <button class="close" aria-label={m.schematic_close_datasheet()} onclick={onclose}>
      <Icon name="cross" />
    </button>
  </header>
  <div class="parts">
    <div class="function">
      {#if table.units > 1}
        <div class="units" role="group" aria-label={m.schematic_unit()}>
          {m.schematic_unit()}
          {#each unitsOf(table) as each (each)}
            <button aria-pressed={each === unit} onclick={() => (unit = each)}>{each}</button>
          {/each}
        </div>
      {/if}
      <Table {table} {unit} {present} {numberOf} />
      {#if !fitted}
        <p class="idle">{m.schematic_not_fitted()}</p>
      {:else if concealed}
        <p>{m.schematic_concealed_row()}</p>
      {:else if known && !supplied}
        <p class="idle">{m.schematic_not_supplied()}</p>
      {/if}
    </div>
    <Pinout {ic} {pinout} {levelAt} marked={table.units > 1 ? pinsOfUnit(table, unit) : []} />
  </div>
</section>

<style>
  section {
    padding: 2px 6px 8px;
    font: 500 0.8125rem/1.25 var(--font-panel);
  }

  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  section p {
    margin: 0;
    color: var(--ink-soft);
  }

  strong {
    color: var(--ink);
    font-size: 0.9375rem;
    font-weight: 600;
  }

  .parts {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    justify-content: space-evenly;
    gap: 6px;
  }

  .function {
    display: grid;
    flex: 1 1 min-content;
    gap: 3px;
  }

  .units {
    display: flex;
    align-items: center;
    gap: 3px;
  }

  button {
    flex: none;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 1px solid var(--rule);
    border-radius: 5px;
    background: var(--card);

    &[aria-pressed='true'] {
      border-color: var(--accent);
      background: var(--accent);
      color: #fff;
    }
  }

  .close {
    border: 0;
  }

  section .idle {
    color: var(--hint);
    font-weight: 600;
  }
</style>
