<!-- @component In principle: from write pulses to flux changes, and from those to read pulses. -->
<script lang="ts">
  import { say } from '../i18n';

  const TEXTS = {
    picture: {
      de: 'Jeder Schreibimpuls kehrt Strom und Magnetisierung um. Jede Umkehr gibt beim Lesen eine Spannungsspitze und einen Impuls.',
      en: 'Each write pulse reverses the current and the magnetisation. On reading, each reversal gives a voltage peak and a pulse.',
    },
    current: { de: 'Schreibstrom', en: 'Write current' },
    coating: { de: 'Schicht', en: 'Coating' },
    voltage: { de: 'Lesespannung', en: 'Read voltage' },
  };
  const [LEFT, RIGHT] = [104, 436];
  /** Spaced as 2 : 3 : 4 : 2, like double density. */
  const CHANGES = [136, 184, 256, 352, 400];
  const stretches = [LEFT, ...CHANGES].map((from, index) => ({
    from,
    to: CHANGES[index] ?? RIGHT,
    forwards: index % 2 === 0,
  }));

  /** A line from left to right that does something at each flux change. */
  function trace(y: number, at: (x: number, sign: number) => string): string {
    return `M${LEFT} ${y}${CHANGES.map((x, index) => at(x, index % 2 ? 1 : -1)).join('')}H${RIGHT}`;
  }
  const pulses = (y: number): string => trace(y, (x) => `H${x}v20h8v-20`);
  const peak = (x: number, sign: number): string =>
    `H${x - 20}c14 0 14 ${18 * sign} 20 ${18 * sign}s6 ${-18 * sign} 20 ${-18 * sign}`;
</script>

<svg viewBox="0 0 440 216" role="img" aria-label={say(TEXTS.picture)}>
  {#each CHANGES as x (x)}<path class="guide" d="M{x} 4V212" />{/each}
  <text y="23" text-decoration="overline">WDATA</text>
  <path d={pulses(8)} />
  <text y="63">{say(TEXTS.current)}</text>
  <path d={trace(70, (x, sign) => `H${x}v${24 * sign}`)} />
  <text y="105">{say(TEXTS.coating)}</text>
  {#each stretches as { from, to, forwards } (from)}
    <rect x={from} y="88" width={to - from} height="24" opacity={forwards ? 0.12 : 0.3} />
    <path
      d="M-9 0H9M4-4L9 0L4 4"
      transform="translate({(from + to) / 2} 100) scale({forwards ? 1 : -1})"
    />
  {/each}
  <text y="153">{say(TEXTS.voltage)}</text>
  <path d={trace(148, peak)} />
  <text y="201" text-decoration="overline">RDATA</text>
  <path d={pulses(186)} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-width: 460px;
    margin: 1.25rem 0;
    fill: currentColor;
    font-size: 14px;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
  }
  rect {
    fill: var(--accent);
  }
  .guide {
    stroke-width: 1;
    stroke-dasharray: 2 3;
    opacity: 0.35;
  }
</style>
