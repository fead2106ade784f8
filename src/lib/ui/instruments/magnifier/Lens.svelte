<!-- @component A part as the magnifier shows it, on the green of the card. -->
<script lang="ts">
  import { CABLE_PINS } from '$lib/cards/fdc/names';
  import PassivePart from '../../board/PassivePart.svelte';
  import type { Sight } from './sight';

  const { sight }: { sight: Sight } = $props();

  const BODY_LENGTH = 104;
  const DROP_COLOURS: Partial<Record<string, string>> = {
    tantalum: '#f0b429',
    ceramic: '#e09457',
    crystal: 'var(--tin)',
  };
</script>

<svg viewBox="-75 -29 150 58" aria-hidden="true">
  {#if sight.kind === 'ic'}
    {@const pitch = (2 * BODY_LENGTH) / sight.pins}
    <path d="M-62-23H62V23H-62V6a6 6 0 0 0 0-12z" fill="#3b4345" stroke="var(--silk)" />
    <text x="-68" y="19" fill="var(--silk)" font-size="10">1</text>
    <path
      d="M{-BODY_LENGTH / 2 + pitch / 4} -17H52M{-BODY_LENGTH / 2 + pitch / 4} 17H52"
      stroke="var(--tin)"
      stroke-width="6"
      stroke-dasharray={pitch / 2}
    />
    {#if sight.chip}
      <g transform={sight.reversed ? 'rotate(180)' : undefined}>
        <rect x={-BODY_LENGTH / 2} y="-15" width={BODY_LENGTH} height="30" rx="2" fill="#131517" />
        <path d="M-52-6a6 6 0 0 1 0 12z" fill="#7b8489" />
        <circle cx="-44" cy="10" r="1.8" fill="#aab1b5" />
        <text x="3" fill="#eee8d2" font-size="18">{sight.chip}</text>
      </g>
    {/if}
  {:else if sight.kind === 'cable'}
    <path d="M-51-4H51" stroke="#7d8488" stroke-width="50" />
    <path d="M-50.5-4H51" stroke="#c3c8cb" stroke-width="50" stroke-dasharray="2 1" />
    <path d="M{sight.reversed ? 49 : -49}-29v40" stroke="#e02a1e" stroke-width="4.5" />
    <rect x="-56" y="4" width="112" height="12" rx="2" fill="#2c5c9c" stroke="#0c1210" />
    <text x="-49" y="23" fill="var(--silk)" font-size="10">1</text>
    <text x="49" y="23" fill="var(--silk)" font-size="10">{CABLE_PINS.length}</text>
  {:else if sight.kind === 'passive' && sight.mark}
    {@const half = sight.part.kind === 'crystal' ? 46 : 32}
    <path d="M-62 0H62" stroke="#aab2b5" stroke-width="5" stroke-linecap="round" />
    <rect
      x={-half}
      y="-21"
      width={2 * half}
      height="42"
      rx="21"
      fill={DROP_COLOURS[sight.part.kind]}
    />
    <text fill="#2b1b06" font-size="18">{sight.mark}</text>
  {:else if sight.kind === 'passive'}
    <g transform="scale(12) rotate(-90)">
      <PassivePart part={{ ...sight.part, name: '', x: 0, y: 0 }} />
    </g>
  {/if}
</svg>

<style>
  svg {
    display: block;
    border-radius: 14px;
    background: radial-gradient(#23824f, #14573a);
    font-weight: 600;
    text-anchor: middle;
    box-shadow: inset 0 0 0 1px #fff4;
  }

  text {
    transform: translateY(0.35em);
  }
</style>
