<!-- @component In principle: four slanted bursts, and how much of each a twisted head reads. -->
<script lang="ts">
  import { azimuthBurstsAt } from '$lib/floppy/service/alignment';
  import { say } from '../i18n';
  import SliderFigure from './service/SliderFigure.svelte';

  const TEXTS = {
    picture: {
      de: 'Der Kopfspalt und vier schräge Bursts, stark übertrieben, darunter ihre Signale',
      en: 'The head gap and four slanted bursts, much exaggerated, and below them their signals',
    },
    gap: { de: 'Spalt', en: 'Gap' },
    signal: { de: 'Signal', en: 'Signal' },
    angle: { de: 'Winkel des Kopfes', en: 'Angle of the head' },
  };
  /** The slants are in degrees as drawn: one for each minute of arc. */
  const BURSTS = [
    { name: 'A', slant: -20 },
    { name: 'B', slant: 20 },
    { name: 'C', slant: 20 },
    { name: 'D', slant: -20 },
  ];
  const FLUX_CHANGES = [-25, -15, -5, 5, 15, 25];
  const [TRACK_Y, SIGNAL_Y] = [44, 124];

  let minutes = $state(12);
  const levels = $derived(azimuthBurstsAt(minutes));
  const percent = (of: number, to: number): number => Math.round((100 * levels[of]) / levels[to]);
</script>

<SliderFigure
  height={176}
  picture={say(TEXTS.picture)}
  label={say(TEXTS.angle)}
  min={-30}
  max={30}
  step={1}
  unit="′"
  bind:value={minutes}
  caption="B/A = {percent(1, 0)} %, D/C = {percent(3, 2)} %"
>
  <rect class="track" y={TRACK_Y - 21} width="432" height="42" rx="4" />
  <text x="28" y="15" text-anchor="middle">{say(TEXTS.gap)}</text>
  <path class="gap" d="M0 -18v36" transform="translate(28 {TRACK_Y}) rotate({minutes})" />
  <text y={SIGNAL_Y + 5}>{say(TEXTS.signal)}</text>
  <rect class="screen" x="56" y={SIGNAL_Y - 46} width="376" height="92" rx="6" />
  {#each BURSTS as { name, slant }, index (name)}
    {@const height = 260 * levels[index]}
    <g transform="translate({109 + 90 * index} 0)">
      <text y="15" text-anchor="middle">{name}</text>
      {#each FLUX_CHANGES as x (x)}
        <path class="flux" d="M0 -17v34" transform="translate({x} {TRACK_Y}) rotate({slant})" />
      {/each}
      <rect class="burst" x="-34" y={SIGNAL_Y - height / 2} width="68" {height} />
    </g>
  {/each}
</SliderFigure>

<style>
  .track {
    fill: var(--accent-wash);
  }
  .gap {
    stroke: currentColor;
    stroke-width: 5;
    stroke-linecap: round;
  }
  .flux {
    stroke: var(--accent);
    stroke-width: 2;
  }
  .screen {
    fill: var(--mat-deep);
  }
  .burst {
    fill: var(--tool-scope-1);
  }
</style>
