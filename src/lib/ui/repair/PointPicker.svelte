<!-- @component A point of the card, as a part and one of its pins. -->
<script lang="ts">
  import { partOf } from '$lib/bench/faults/fault';
  import { m } from '../i18n';
  import { pinNumber } from '../schematic/lettering';
  import { pointsOfPart } from './places';

  interface Props {
    label: string;
    parts: readonly string[];
    /** Empty while nothing is chosen. */
    point: string;
    wholePart?: boolean;
  }
  let { label, parts, point = $bindable(), wholePart = false }: Props = $props();

  const GROUP_NAMES: Readonly<Partial<Record<string, () => string>>> = {
    MP: m.repair_group_test_points,
    bus: m.repair_group_bus,
    cable: m.repair_group_cable,
  };
  const part = $derived(parts.includes(partOf(point)) ? partOf(point) : '');
</script>

<div class="workshop-row" role="group" aria-label={label}>
  <label class="workshop-field">
    {label}
    <select
      class="text-field"
      bind:value={() => part, (chosen) => (point = pointsOfPart(chosen)[0])}
    >
      <option value="" disabled>{m.repair_choose()}</option>
      {#each parts as name (name)}<option value={name}>
          {GROUP_NAMES[name]?.() ?? name}
        </option>{/each}
    </select>
  </label>
  {#if !wholePart && part}
    <label class="workshop-field">
      {m.repair_pin()}
      <select class="text-field" bind:value={point}>
        {#each pointsOfPart(part) as pin (pin)}<option value={pin}>{pinNumber(pin)}</option>{/each}
      </select>
    </label>
  {/if}
</div>
