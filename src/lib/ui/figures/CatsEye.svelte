<!-- @component In principle: an eccentric track under the head, and the two lobes that it gives. -->
<script lang="ts">
  import { lobesAt } from '$lib/floppy/service/alignment';
  import { say } from '../i18n';
  import SliderFigure from './service/SliderFigure.svelte';

  const TEXTS = {
    picture: {
      de: 'Eine Umdrehung der außermittigen Spur, darunter das gelesene Signal',
      en: 'One turn of the off-centre track, and below it the signal read',
    },
    inside: { de: 'innen', en: 'inside' },
    outside: { de: 'außen', en: 'outside' },
    head: { de: 'Kopf', en: 'Head' },
    signal: { de: 'Signal', en: 'Signal' },
    offset: { de: 'Versatz des Kopfes', en: 'Offset of the head' },
    ratio: { de: 'Kleinerer Bauch zum größeren', en: 'Smaller lobe to larger' },
  };
  const [LEFT, HALF_TURN, TRACK_Y, SIGNAL_Y] = [64, 180, 54, 164];
  const SAMPLES = Array.from({ length: 31 }, (_, index) => index / 30);

  /** Half a sine wave over one half of the turn. */
  const arch = (half: number, y: number, height: number): string =>
    `M${SAMPLES.map((at) => `${LEFT + (half + at) * HALF_TURN} ${y - height * Math.sin(Math.PI * at)}`).join('L')}`;

  let offset = $state(40);
  const lobes = $derived(lobesAt(offset));
  const ratio = $derived(Math.round((100 * Math.min(...lobes)) / Math.max(...lobes)));
  const headY = $derived(TRACK_Y - offset / 5);
</script>

<SliderFigure
  height={224}
  picture={say(TEXTS.picture)}
  label={say(TEXTS.offset)}
  min={-150}
  max={150}
  step={5}
  unit=" µm"
  bind:value={offset}
  caption="{say(TEXTS.ratio)}: {ratio} %"
>
  <path class="track" d={arch(0, TRACK_Y, 30) + arch(1, TRACK_Y, -30)} />
  <path class="true" d="M{LEFT} {TRACK_Y}h{2 * HALF_TURN}" />
  <rect class="path" x={LEFT} y={headY - 10} width={2 * HALF_TURN} height="20" />
  <rect x={LEFT - 12} y={headY - 10} width="12" height="20" rx="2" />
  <text y={headY + 5}>{say(TEXTS.head)}</text>
  <text class="soft" x="424" y="14">{say(TEXTS.inside)}</text>
  <text class="soft" x="110" y="102">{say(TEXTS.outside)}</text>
  <text y={SIGNAL_Y + 5}>{say(TEXTS.signal)}</text>
  <rect
    class="screen"
    x={LEFT - 8}
    y={SIGNAL_Y - 52}
    width={2 * HALF_TURN + 16}
    height="104"
    rx="6"
  />
  {#each lobes as lobe, half (half)}
    <path class="lobe" d={arch(half, SIGNAL_Y, 34 * lobe) + arch(half, SIGNAL_Y, -34 * lobe)} />
  {/each}
</SliderFigure>

<style>
  .track {
    fill: none;
    stroke: var(--accent);
    stroke-width: 18;
    stroke-linecap: round;
    opacity: 0.55;
  }
  .true {
    stroke: currentColor;
    stroke-dasharray: 5 4;
  }
  .path {
    opacity: 0.16;
  }
  .soft {
    fill: var(--ink-soft);
    text-anchor: end;
  }
  .screen {
    fill: var(--mat-deep);
  }
  .lobe {
    fill: var(--tool-scope-1);
    stroke: var(--tool-scope-1);
  }
</style>
