<!-- @component In principle: three triggers of a monoflop whose time can be varied. Times are in ms. -->
<script lang="ts">
  import { say } from '../i18n';

  interface Props {
    interval: number;
    pulse: number;
    longest: number;
    /** The signals' names; a leading slash becomes an overline. */
    input: string;
    output: string;
  }
  const { interval, pulse, longest, input, output }: Props = $props();

  const TEXTS = {
    time: { de: 'Zeit des Monoflops', en: 'Monoflop time' },
    gaps: {
      de: 'Der Ausgang fällt zwischen den Triggern ab.',
      en: 'The output drops between the triggers.',
    },
    steady: {
      de: 'Der Ausgang bleibt H, bis die Trigger aufhören.',
      en: 'The output stays H until the triggers stop.',
    },
  };
  const [LEFT, FIRST, RIGHT] = [84, 100, 436];

  let time = $derived(pulse);
  const scale = $derived((RIGHT - FIRST - 8) / (2 * interval + longest));
  const triggers = $derived([0, 1, 2].map((index) => FIRST + index * interval * scale));
  const bridged = $derived(time > interval);
  const highs = $derived(
    bridged ? [[FIRST, triggers[2] + time * scale]] : triggers.map((x) => [x, x + time * scale]),
  );
  const verdict = $derived(say(bridged ? TEXTS.steady : TEXTS.gaps));
</script>

{#snippet name(signal: string, y: number)}
  <text {y} text-decoration={signal.startsWith('/') ? 'overline' : 'none'}>
    {signal.replace('/', '')}
  </text>
{/snippet}

<figure>
  <svg viewBox="0 0 440 96" role="img" aria-label={verdict}>
    {@render name(input, 38)}
    <text x={(triggers[0] + triggers[1]) / 2} y="14" text-anchor="middle">{interval} ms</text>
    <path d="M{LEFT} 22{triggers.map((x) => `H${x}v22h3v-22`).join('')}H{RIGHT}" />
    {@render name(output, 82)}
    <path
      class="output"
      d="M{LEFT} 88{highs.map(([from, to]) => `H${from}v-24H${to}v24`).join('')}H{RIGHT}"
    />
  </svg>
  <label>
    {say(TEXTS.time)}
    <input type="range" min={interval / 4} max={longest} bind:value={time} />
    <span>{time} ms</span>
  </label>
  <figcaption>{verdict}</figcaption>
</figure>

<style>
  figure {
    max-width: 460px;
    margin: 1.25rem 0;
    font-size: 0.9375rem;
  }
  svg {
    display: block;
    width: 100%;
    fill: currentColor;
    font-size: 14px;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
  }
  .output {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  label {
    display: flex;
    align-items: center;
    gap: 0.75rem;
  }
  input {
    flex: 1;
    min-width: 0;
    height: 28px;
    accent-color: var(--accent);
  }
  span {
    min-width: 4.5em;
    text-align: right;
  }
</style>
