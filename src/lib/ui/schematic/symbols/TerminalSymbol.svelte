<!-- @component The end of a wire: a supply, a test point, a contact, or a pin drawn elsewhere. -->
<script lang="ts">
  import type { Terminal } from '$lib/cards/fdc/schematic/drawing';
  import { ANGLES, isHorizontal, moved, OPPOSITE } from '$lib/cards/fdc/schematic/geometry';
  import { m } from '../../i18n';
  import { ANCHORS, pinNumber, supplyName } from '../lettering';
  import Lettering from './Lettering.svelte';
  import PointButton from './PointButton.svelte';

  const { terminal }: { terminal: Terminal } = $props();
  const { at, direction, signal } = $derived(terminal);
  const level = $derived(isHorizontal(direction));
  const back = $derived(OPPOSITE[direction]);
  const transform = $derived(`translate(${at}) rotate(${ANGLES[direction]})`);

  const SOLID_SHAPES = {
    contact: 'M-8 -1.3H0V1.3H-8Z',
    source: 'M0 -2.3L-5 0L0 2.3Z',
    destination: 'M-5 -2.3L0 0L-5 2.3Z',
    arrow: 'M-5 -2.3L0 0L-5 2.3Z',
  };
</script>

{#snippet name(text: string, clearance = 0)}
  <Lettering
    {text}
    at={moved(at, direction, clearance + (level ? 4 : 9))}
    anchor={ANCHORS[direction]}
    kind="name"
  />
{/snippet}

{#if terminal.kind === 'test-point'}
  {@const { point } = terminal}
  <PointButton {point} text={pinNumber(point)} at={moved(at, direction, 7.5)} ringed />
{:else if terminal.kind === 'supply' && terminal.net === '0V'}
  <path d="M0 -6V6" stroke-width="2.2" {transform} />
{:else if terminal.kind === 'supply'}
  <path d="M0 0H5M0 -3.5L5 0L0 3.5" {transform} />
  {@render name(supplyName(terminal.net), 5)}
{:else}
  {#if terminal.kind !== 'arrow'}
    {@const { point } = terminal}
    <PointButton
      {point}
      text={terminal.kind === 'contact' ? pinNumber(point) : point}
      at={level ? moved(moved(at, back, 1), 'up', 8) : moved(moved(at, back, 6), 'left', 6)}
      anchor={level ? ANCHORS[back] : 'end'}
      elsewhere={terminal.kind !== 'contact'}
    />
    {@render name(signal)}
    {#if point.startsWith('cable.')}
      <Lettering
        text={m.schematic_note_cable()}
        at={moved(moved(at, direction, 4), 'down', 12)}
        anchor={ANCHORS[direction]}
        kind="aside"
      />
    {/if}
  {/if}
  <path d={SOLID_SHAPES[terminal.kind]} fill="currentColor" {transform} />
{/if}
