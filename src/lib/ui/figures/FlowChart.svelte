<!-- @component One of the five flow charts of chapter 5: `<FlowChart chart="1" />`. -->
<script lang="ts">
  import { m, say } from '../i18n';
  import { type Chart, CHARTS, NO, type Step, YES } from './flow-chart/charts';

  const { chart }: { chart: `${keyof typeof CHARTS}` } = $props();
  const id = $props.id();

  const WIDTH = 400;
  const AXIS = 142;
  /** Where the lines run that lead back up. */
  const RETURN_LANE = 8;
  const EXIT = { left: 304, width: 94 };
  const GAP = 18;
  const SIZES = {
    terminal: { width: 80, height: 22 },
    action: { width: 224, height: 24 },
    wait: { width: 224, height: 24 },
    decision: { width: 170, height: 38 },
  };

  const { title, steps }: Chart = $derived(CHARTS[chart]);
  const placed = $derived(
    steps.map((step, index) => {
      const { width, height } = SIZES[step.shape];
      const top = steps.slice(0, index).reduce((y, { shape }) => y + SIZES[shape].height + GAP, 1);
      const [left, right] = [AXIS - width / 2, AXIS + width / 2];
      return { ...step, width, height, top, left, right, y: top + height / 2 };
    }),
  );
  const bottom = $derived(placed.at(-1)!.top + placed.at(-1)!.height + 1);
  const caption = $derived(m.editor_flow_chart({ number: chart, title: say(title) }));

  const targetOf = ({ back }: Step): (typeof placed)[number] =>
    placed.find(({ label }) => label === back)!;

  function inWords(step: Step): string {
    const exit = step.exit && `${say(step.exit.when)}: ${say(step.exit.to)}`;
    const back = step.back && m.editor_flow_back({ step: say(targetOf(step).text) });
    const condition = step.shape === 'decision' ? `${say(NO)}: ` : '';
    return [say(step.text), exit, back && condition + back].filter(Boolean).join('; ');
  }
</script>

<figure>
  <svg viewBox="0 0 {WIDTH} {bottom}" aria-hidden="true">
    <marker {id} viewBox="0 0 6 6" refX="6" refY="3" markerWidth="6" markerHeight="6" orient="auto">
      <path class="head" d="M0 0L6 3L0 6z" />
    </marker>
    {#each placed as step, index (index)}
      {@const { shape, top, left, right, y, width, height } = step}
      {#if index > 0}<path d="M{AXIS} {top - GAP}V{top}" marker-end="url(#{id})" />{/if}
      {#if step.back}
        {@const target = targetOf(step)}
        <path d="M{left} {y}H{RETURN_LANE}V{target.y}H{target.left}" marker-end="url(#{id})" />
      {/if}
      {#if step.exit}
        <path
          class:interrupt={shape === 'wait'}
          d="M{right} {y}H{EXIT.left}"
          marker-end="url(#{id})"
        />
        <text class="branch" x={(right + EXIT.left) / 2} y={y - 8}>{say(step.exit.when)}</text>
        <rect class="terminal" x={EXIT.left} y={y - 11} width={EXIT.width} height="22" rx="11" />
        <text x={EXIT.left + EXIT.width / 2} {y}>{say(step.exit.to)}</text>
      {/if}
      {#if shape === 'decision'}
        <polygon points="{left},{y} {AXIS},{top} {right},{y} {AXIS},{top + height}" />
        <text class="branch" x={AXIS + 17} y={top + height + 6}>{say(YES)}</text>
        {#if step.back}<text class="branch" x={left - 18} y={y - 8}>{say(NO)}</text>{/if}
      {:else}
        <rect class={shape} x={left} y={top} {width} {height} rx={shape === 'terminal' ? 11 : 2} />
      {/if}
      <text x={AXIS} {y}>{say(step.text)}</text>
    {/each}
  </svg>
  <ol class="visually-hidden">
    {#each steps as step, index (index)}<li>{inWords(step)}</li>{/each}
  </ol>
  <figcaption>{caption}</figcaption>
</figure>

<style>
  figure {
    max-width: 26rem;
    margin: 1rem auto;
  }

  svg {
    display: block;
  }

  path,
  rect,
  polygon {
    fill: none;
    stroke: var(--ink-soft);
    stroke-width: 1.1;
  }

  .head {
    fill: var(--ink-soft);
    stroke: none;
  }

  .interrupt {
    stroke-dasharray: 4 3;
  }

  .action {
    fill: var(--card);
  }

  .terminal {
    fill: var(--wash);
  }

  .wait,
  polygon {
    fill: var(--accent-wash);
    stroke: var(--accent);
  }

  text {
    fill: var(--ink);
    font-size: 12.5px;
    text-anchor: middle;
    dominant-baseline: central;
  }

  .branch {
    fill: var(--ink-soft);
    font-size: 11px;
  }

  figcaption {
    margin-top: 0.5rem;
    color: var(--ink-soft);
    font-size: 0.8125rem;
  }
</style>
