<!-- @component The tools that are on the board. Those that share a point fan out around it. -->
<script lang="ts">
  import type { LevelReading } from '$lib/bench/instruments/readings';
  import { pointsOf, type Tool, TOOLS } from '../bench/hands.svelte';
  import { useLab } from '../lab';
  import Clip from './Clip.svelte';
  import { PAD_AT } from './layout';

  const { bench } = useLab();

  const READINGS: Record<LevelReading, string> = {
    H: 'H',
    L: 'L',
    open: '–',
    conflict: '!',
    pulses: 'P',
  };
  const SIGNS: Record<Exclude<Tool, 'probe'>, string> = {
    'meter-red': '+',
    'meter-black': '−',
    'scope-1': '1',
    'scope-2': '2',
    ground: '0V',
  };
  /** In degrees from a pad's free side, in the order in which tools share it. */
  const LEANS = [35, -35, 95, -95, 150, -150];

  const level = $derived(bench.situation.probe.level);
  const clips = $derived(
    TOOLS.flatMap((tool) => pointsOf(tool, bench.situation).map((point) => ({ tool, point }))),
  );
</script>

{#each clips as { tool, point }, index (`${tool} ${point}`)}
  {@const pad = PAD_AT.get(point)}
  {@const turn = clips.slice(0, index).filter((other) => other.point === point).length}
  {#if pad}
    <Clip
      {tool}
      {pad}
      angle={pad.freeSide + LEANS[turn]}
      sign={tool === 'probe' ? READINGS[level] : SIGNS[tool]}
    />
  {/if}
{/each}
