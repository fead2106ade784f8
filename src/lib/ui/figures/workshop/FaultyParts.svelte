<!-- @component The soldered parts and the stray solder of a card with mistakes. -->
<script lang="ts">
  import type { Mistakes } from '$content/fdc/workshop/mistakes';
  import { PAD_AT, PASSIVES } from '../../board/layout';
  import PassivePart from '../../board/PassivePart.svelte';
  import { asFitted } from './suspects';

  const { mistakes }: { mistakes?: Mistakes } = $props();
  const bridged = $derived(mistakes && PAD_AT.get(`${mistakes.at.bridge}.${mistakes.bridgedPin}`));
</script>

{#each PASSIVES as part (part.name)}
  {#if part.name === mistakes?.at.capacitor}
    <text x={part.x} y={part.y - 7.7} fill="var(--silk)" font-size="2.6">{part.name}</text>
    <g transform="rotate(180 {part.x} {part.y})"><PassivePart part={{ ...part, name: '' }} /></g>
  {:else}
    <PassivePart part={asFitted(part, mistakes)} />
  {/if}
{/each}
{#if bridged}
  <g transform="translate({bridged.x} {bridged.y})">
    <path d="M.6-.7q1 .5 2 0v1.4q-1-.3-2 0z" fill="#aeb6b9" />
    <path d="M1.1-.05q.5.15 1 0" fill="none" stroke="#fff" stroke-width="0.2" />
  </g>
{/if}
