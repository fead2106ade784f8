<!-- @component The module pulled apart, with parts to tap. Its task has `pointedAt` cells. -->
<script lang="ts">
  import { activates } from '../board/activation';
  import { m, say } from '../i18n';
  import { FigureWork } from './workshop/figure-work';
  import Task from '../lesson/Task.svelte';

  const { task }: { task: string } = $props();
  const figure = new FigureWork(() => task);
  const next = $derived(figure.open.at(0));

  const screw = (y: number): string => `M36 ${y - 3}h4v2h6v-.6h6v3.2h-6v-.6h-6v2h-4z`;
  const PINS = Array.from({ length: 32 }, (_, pin) => `M290 ${25 + pin * 2.54}h-5v.6h5z`).join('');

  /** From front to back. Each takes the taps in a column of the drawing. */
  // prettier-ignore
  const PARTS = [
    { number: 2, looks: m.workshop_looks_handle, x: 2, width: 28, fill: '#8d9499', shape: 'M26 102v14H8l-3 4v-10h15v-8z' },
    { number: 12, looks: m.workshop_looks_screws, x: 30, width: 26, fill: '#b4bcc0', shape: screw(4) + screw(125) },
    { number: 3, looks: m.workshop_looks_panel, x: 56, width: 22, fill: '#d5d9db', shape: 'M65 0h3v129h-3z' },
    { number: 4, looks: m.workshop_looks_bracket, x: 78, width: 28, fill: '#6d767b', shape: 'M84 15h16v10H89v79h11v10H84z' },
    { number: 1, looks: m.workshop_looks_board, x: 110, width: 168, fill: '#186a41', shape: 'M114 15h160v99H114z' },
    { number: 5, looks: m.workshop_looks_connector, x: 280, width: 28, fill: '#cfd0c4', shape: `M286 16h10v6h7v85h-7v6h-10v-6h4V22h-4z${PINS}` },
  ];
</script>

<Task id={figure.task.id}>
  <p role="status">{next ? say(figure.labelOf(next)) : m.workshop_all_named()}</p>
  <svg viewBox="0 -4 310 154" role="group" aria-label={m.workshop_assembly()}>
    <path class="axes" d="M52 4h24M52 125h24M26 109h94M68 20h52M268 19h22M268 110h22" />
    {#each PARTS as { number, x, width, fill, shape } (number)}
      <g aria-hidden="true">
        <path d={shape} {fill} stroke="var(--ink)" stroke-width="0.4" />
        <circle cx={x + width / 2} cy="140" r="6.5" />
        <text x={x + width / 2} y="142.5">{number}</text>
      </g>
    {/each}
    <path class="holes" d="M119 20h0M119 109h0M269 19h0M269 110h0M95 20h0M95 109h0" />
    {#each PARTS as { number, looks, x, width } (number)}
      <rect
        {x}
        y="-3"
        {width}
        height="152"
        role="button"
        aria-label={m.workshop_part({ number, looks: looks() })}
        {...activates(() => figure.answerNext(String(number)))}
      />
    {/each}
  </svg>
</Task>

<style>
  p {
    font-weight: 550;
  }

  svg {
    font-size: 7px;
    font-weight: 600;
    text-anchor: middle;
  }

  circle,
  .axes {
    fill: none;
    stroke: var(--ink-soft);
    stroke-width: 0.4;
  }

  .axes {
    stroke-dasharray: 2 1.5;
  }

  .holes {
    stroke: var(--card);
    stroke-width: 3;
    stroke-linecap: round;
  }

  rect {
    rx: 3px;
    fill: transparent;
    cursor: pointer;

    &:hover {
      fill: #0d6b4c1a;
    }
  }
</style>
