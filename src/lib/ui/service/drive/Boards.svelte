<!-- @component The control board and the motor board, without what can be touched on them. -->
<script lang="ts">
  import { DRIVE_MODELS, type DriveModelName } from '$lib/floppy/drive-model';
  import { m } from '../../i18n';
  import { modelName } from '../names';
  import { BOARD, BOARD_MIDDLE, LAYOUTS } from './layouts';

  const { model }: { model: DriveModelName } = $props();
  const { laminate, rows } = $derived(LAYOUTS[model]);
  const { adjusters, testPoints } = $derived(DRIVE_MODELS[model]);
</script>

{#snippet chip(x: number, y: number, width: number)}
  <g transform="translate({x} {y})">
    <path d="M3 0h{width - 5}" stroke="var(--tin)" stroke-width="24" stroke-dasharray="3 3.5" />
    <rect y="-9" {width} height="18" rx="1.5" fill="#191c1e" />
    <path d="M0-3a3 3 0 0 1 0 6z" fill="#4a555c" />
  </g>
{/snippet}

<rect {...BOARD} y="2" rx="5" fill={laminate} stroke="#fff3" />
<g transform="translate({BOARD.x})" fill="none" stroke="#ffffff14" stroke-width="2">
  <path d="M6 30v200l10 10h232l10-10V30M14 76h90l8 6h140M14 124h140l8-6h90M14 186h60l6 4h172" />
</g>
<text class="title" x={BOARD_MIDDLE} y="16">{modelName(model)}</text>
{#if !adjusters.includes('erase')}
  {#each [368, 428, 488] as x (x)}{@render chip(x, rows.parts, 48)}{/each}
{/if}
{#if Object.keys(testPoints).length === 0}
  <text x={BOARD_MIDDLE} y={rows.points + 12}>{m.service_no_test_points()}</text>
{/if}

<rect x={BOARD.x} y="254" width={BOARD.width} height="53" rx="5" fill="#7a5427" stroke="#fff3" />
<text x="396" y="280">{m.service_motor_board()}</text>
{@render chip(518, 280, 48)}
<circle cx="593" cy="280" r="11" fill="#1d3f73" stroke="#0007" />
<circle cx="593" cy="280" r="7" fill="var(--tin)" />

<style>
  text {
    fill: var(--silk);
  }

  .title {
    font-size: 14px;
    letter-spacing: 0.06em;
  }
</style>
