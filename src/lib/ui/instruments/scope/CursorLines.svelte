<!-- @component The cursors over the graticule, moved by a tap, by dragging or by the arrow keys. -->
<script lang="ts">
  import { type Axis, AXIS_LENGTH, type Cursors } from './cursors.svelte';
  import { DIVISION, HEIGHT, WIDTH } from './screen';
  import { cursorName, divisionsText } from './texts';

  const { cursors }: { cursors: Cursors } = $props();

  const KEY_STEPS: Readonly<Record<string, number>> = {
    ArrowLeft: -1,
    ArrowDown: -1,
    ArrowRight: 1,
    ArrowUp: 1,
    PageDown: -DIVISION,
    PageUp: DIVISION,
    Home: -WIDTH,
    End: WIDTH,
  };
  const SHIFT_FACTOR = 10;

  let glass: HTMLElement;

  function placeOf({ clientX, clientY }: PointerEvent, axis: Axis): number {
    const { left, bottom, width, height } = glass.getBoundingClientRect();
    return axis === 'time'
      ? ((clientX - left) / width) * WIDTH
      : ((bottom - clientY) / height) * HEIGHT;
  }

  function onpointerdown(event: PointerEvent): void {
    if (!cursors.axis) return;
    glass.setPointerCapture(event.pointerId);
    cursors.grab(cursors.axis, placeOf(event, cursors.axis));
  }

  function onpointermove(event: PointerEvent): void {
    if (cursors.axis && glass.hasPointerCapture(event.pointerId))
      cursors.drag(cursors.axis, placeOf(event, cursors.axis));
  }

  /** So that the arrow keys go on from where the finger left off. */
  function onpointerup(): void {
    glass.querySelectorAll<HTMLElement>('.active')[cursors.held]?.focus({ preventScroll: true });
  }

  function nudge(event: KeyboardEvent, axis: Axis, index: number): void {
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const distance = event.shiftKey ? step * SHIFT_FACTOR : step;
    cursors.move(axis, index, cursors.places[axis][index] + distance);
  }
</script>

<div
  class={['glass', { armed: cursors.axis }]}
  role="presentation"
  bind:this={glass}
  {onpointerdown}
  {onpointermove}
  {onpointerup}
>
  {#each cursors.shown as axis (axis)}
    {#each cursors.places[axis] as place, index (index)}
      <div
        class={['cursor', axis, { active: axis === cursors.axis }]}
        style:--place="{(100 * place) / AXIS_LENGTH[axis]}%"
        role="slider"
        tabindex="0"
        aria-label={cursorName(axis, index)}
        aria-orientation={axis === 'time' ? 'horizontal' : 'vertical'}
        aria-valuemin={0}
        aria-valuemax={AXIS_LENGTH[axis] / DIVISION}
        aria-valuenow={place / DIVISION}
        aria-valuetext={divisionsText(place / DIVISION)}
        onkeydown={(event) => nudge(event, axis, index)}
      >
        <span>{index + 1}</span>
      </div>
    {/each}
  {/each}
</div>

<style>
  .glass {
    position: absolute;
    inset: 0;
    user-select: none;
  }

  .armed {
    cursor: crosshair;
    touch-action: none;
  }

  .cursor {
    position: absolute;
    border: 0 dashed;
    color: #a893ad;
  }

  .active {
    color: #ffb8f5;
  }

  .time {
    inset: 0 auto 0 calc(var(--place) - 0.5px);
    border-left-width: 1px;

    span {
      bottom: 0;
      left: -0.6em;
    }
  }

  .volts {
    inset: auto 0 calc(var(--place) - 0.5px);
    border-top-width: 1px;

    span {
      top: -0.6em;
      right: 0;
    }
  }

  span {
    position: absolute;
    width: 1.1em;
    border-radius: 2px;
    background: #a893ad;
    color: #000;
    font-size: 0.9em;
    font-weight: 600;
    line-height: 1.1;
    text-align: center;

    .active & {
      background: #ffb8f5;
    }
  }
</style>
